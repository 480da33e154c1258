package org.hinan.platform.access;

/** What a caller may do. Each role may do all that the ones before it may. */
public enum Role {
    /** Reads, and asks for routes. */
    VIEWER,
    /** Also reports closures and shelter counts. */
    REPORTER,
    /** Also imports, plans and publishes. */
    PLANNER,
    /** Also manages keys. */
    ADMIN;

    public boolean covers(Role needed) {
        return compareTo(needed) >= 0;
    }
}

package org.hinan.route.method;

/** A way to search for the least risky route. */
public enum RouteMethod {
    EXACT,
    GA
}

package org.hinan.network.town;

/** Where a road lies against the ground. A passage through a building is at street level. */
public enum Level {
    STREET,
    BRIDGE,
    TUNNEL
}

package org.hinan.network.town;

/** Which way a link may be travelled. Forward is from its {@code from} node to its {@code to} node. */
public enum Direction {
    BOTH,
    FORWARD,
    BACKWARD;

    public boolean allows(boolean forward) {
        return this == BOTH || (this == FORWARD) == forward;
    }

    public Direction reversed() {
        return switch (this) {
            case BOTH -> BOTH;
            case FORWARD -> BACKWARD;
            case BACKWARD -> FORWARD;
        };
    }
}

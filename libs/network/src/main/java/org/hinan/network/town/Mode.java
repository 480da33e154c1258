package org.hinan.network.town;

/** A way of getting about. */
public enum Mode {
    WALK,
    WHEELCHAIR,
    DRIVE
}

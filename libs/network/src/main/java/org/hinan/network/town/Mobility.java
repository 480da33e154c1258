package org.hinan.network.town;

/** How a party gets about, which settles the ways that it can use and its usual speed. */
public enum Mobility {
    WALK(Mode.WALK, Party.DEFAULT_SPEED),
    ELDERLY(Mode.WALK, 0.75),
    WHEELCHAIR(Mode.WHEELCHAIR, 0.9);

    private final Mode mode;
    private final double speed;

    Mobility(Mode mode, double speed) {
        this.mode = mode;
        this.speed = speed;
    }

    public Mode mode() {
        return mode;
    }

    /** Free walking speed in metres a second. */
    public double speed() {
        return speed;
    }
}

package org.hinan.network.walk;

import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;

/** Who is walking. */
public enum Profile {
    WALK(Mode.WALK, Party.DEFAULT_SPEED),
    ELDERLY(Mode.WALK, 0.75),
    WHEELCHAIR(Mode.WHEELCHAIR, 0.9);

    private final Mode mode;
    private final double speed;

    Profile(Mode mode, double speed) {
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

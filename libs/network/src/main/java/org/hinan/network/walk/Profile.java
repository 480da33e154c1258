package org.hinan.network.walk;

import org.hinan.network.town.Mobility;
import org.hinan.network.town.Mode;

/** Who is walking a route. */
public enum Profile {
    WALK(Mobility.WALK),
    ELDERLY(Mobility.ELDERLY),
    WHEELCHAIR(Mobility.WHEELCHAIR);

    private final Mobility mobility;

    Profile(Mobility mobility) {
        this.mobility = mobility;
    }

    public static Profile of(Mobility mobility) {
        return valueOf(mobility.name());
    }

    public Mobility mobility() {
        return mobility;
    }

    public Mode mode() {
        return mobility.mode();
    }

    /** Free walking speed in metres a second. */
    public double speed() {
        return mobility.speed();
    }
}

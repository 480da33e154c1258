package org.hinan.route.coverage;

import java.util.List;
import org.hinan.network.walk.Profile;
import org.hinan.platform.snapshot.Basis;

/**
 * How many of an area's people are near a shelter. Capacities play no part.
 *
 * @param persons everyone in the people layer
 * @param within the persons whose nearest open shelter is at most so many seconds away
 * @param unreachable persons with no open way to any, or too far from any road
 */
record Coverage(long persons, List<Band> within, long unreachable, Profile profile, Basis basis) {

    /**
     * The persons within a time of a shelter.
     *
     * @param time seconds of walking
     * @param persons who need no longer than that
     */
    record Band(int time, long persons) {}
}

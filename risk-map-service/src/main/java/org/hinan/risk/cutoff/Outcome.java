package org.hinan.risk.cutoff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who is cut off from every shelter.
 *
 * @param buildings in the town's order
 * @param districts in the town's order
 * @param area everyone on the network, in a district or not
 * @param personsOffNetwork those too far from any road to be judged, who are in no other total
 * @param retrofit every building whose safety would have freed anyone, the most first
 */
public record Outcome(
        List<Home> buildings,
        List<Population> districts,
        Population area,
        long personsOffNetwork,
        List<Gain> retrofit) {

    /** How a building stands before any debris falls. */
    public enum Standing {
        CONNECTED,
        CUT_OFF,
        OFF_NETWORK
    }

    /**
     * One building.
     *
     * @param chance of being cut off, or null off the network
     * @param persons those inside its footprint
     */
    public record Home(Standing standing, @Nullable Estimate chance, long persons) {}

    /**
     * The people of a district, or of the area.
     *
     * @param alwaysCutOff the persons who are cut off even with no debris
     * @param cutOff the expected persons cut off, those included
     * @param anyone the chance that at least one person is cut off
     */
    public record Population(long persons, long alwaysCutOff, Estimate cutOff, Estimate anyone) {}

    /**
     * What making one building safe would do.
     *
     * @param building its number in the town's order
     * @param persons the expected persons who are no longer cut off
     */
    public record Gain(int building, double persons) {}
}

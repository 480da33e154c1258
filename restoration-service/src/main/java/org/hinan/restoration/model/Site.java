package org.hinan.restoration.model;

import org.hinan.network.scenario.Effect;

/**
 * One piece of damage. Of several on one link, the worst that remains decides the link's state, and each can be
 * reached from either end of the link.
 *
 * @param repairDays by crew; {@link #CANNOT} for a crew that cannot do this site
 */
public record Site(int link, Effect effect, double[] repairDays) {

    public static final double CANNOT = Double.POSITIVE_INFINITY;

    boolean suits(int crew) {
        return repairDays[crew] != CANNOT;
    }
}

package org.hinan.restoration.model;

import java.util.stream.IntStream;
import org.hinan.network.scenario.Effect;

/**
 * One piece of damage. Of several on one link, the worst that remains decides the link's state. A crew that comes from one
 * end cannot get to a site while a closed one begins nearer that end.
 *
 * @param repairDays by crew; {@link #CANNOT} for a crew that cannot do this site
 * @param low where it begins, as a share of the link from its {@code from} node
 * @param high where it ends
 */
public record Site(int link, Effect effect, double[] repairDays, double low, double high) {
    public static final double CANNOT = Double.POSITIVE_INFINITY;

    /** Damage to a whole link, or to an unknown part of it. */
    public Site(int link, Effect effect, double[] repairDays) {
        this(link, effect, repairDays, 0, 1);
    }

    public boolean suits(int crew) {
        return repairDays[crew] != CANNOT;
    }

    public boolean isRepairable() {
        return IntStream.range(0, repairDays.length).anyMatch(this::suits);
    }
}

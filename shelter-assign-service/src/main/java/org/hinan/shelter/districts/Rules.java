package org.hinan.shelter.districts;

import java.util.Map;
import java.util.Set;

/**
 * What a planner asks of a plan. Besides these, a district must share its shelter with every district that its walk crosses.
 *
 * @param maxMetres infinite for no limit
 * @param maxLoadRatio infinite for no limit
 * @param pins the shelters that some districts must have
 * @param forbidden the shelters that some districts must not have
 */
public record Rules(
        double maxMetres, double maxLoadRatio, Map<Integer, Integer> pins, Map<Integer, Set<Integer>> forbidden) {
    public static final Rules NONE = new Rules(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Map.of(), Map.of());

    /** More than any ward's population, and small enough to add to. */
    private static final long NO_LIMIT = Long.MAX_VALUE / 4;

    public Rules withMaxMetres(double metres) {
        return new Rules(metres, maxLoadRatio, pins, forbidden);
    }

    public Rules withMaxLoadRatio(double ratio) {
        return new Rules(maxMetres, ratio, pins, forbidden);
    }

    /** Whether the pins and the forbidden pairs let a district have a shelter. */
    public boolean permits(int district, int shelter) {
        return pins.getOrDefault(district, shelter) == shelter
                && !forbidden.getOrDefault(district, Set.of()).contains(shelter);
    }

    public boolean isWithinReach(double metres) {
        return metres <= maxMetres && metres < Double.POSITIVE_INFINITY;
    }

    /** The most persons whose ratio to a capacity is within the limit. */
    public long mostPersons(int capacity) {
        if (maxLoadRatio == Double.POSITIVE_INFINITY) {
            return NO_LIMIT;
        }
        // The product alone can fall just short, as 100 × 0.29 does.
        long most = (long) (capacity * maxLoadRatio) + 1;
        while ((double) most / capacity > maxLoadRatio) {
            most--;
        }
        return most;
    }
}

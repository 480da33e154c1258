package org.hinan.shelter.seating;

import java.util.Arrays;

/**
 * Parties, shelters and the time between each pair.
 *
 * @param seconds by shelter and then by party; infinite where the party cannot get there
 * @param sizes persons, by party
 * @param capacities persons, by shelter
 */
public record SeatingProblem(float[][] seconds, int[] sizes, int[] capacities) {

    /** The shelter of a party that has none. */
    public static final int UNSEATED = -1;

    public int parties() {
        return sizes.length;
    }

    public int shelters() {
        return capacities.length;
    }

    public boolean reachesAny(int party) {
        return Arrays.stream(seconds).anyMatch(shelter -> Float.isFinite(shelter[party]));
    }
}

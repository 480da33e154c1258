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

    /** The longest time in the table that is not infinite. */
    float longestSeconds() {
        float longest = 0;
        for (float[] shelter : seconds) {
            for (float time : shelter) {
                longest = Float.isFinite(time) ? Math.max(longest, time) : longest;
            }
        }
        return longest;
    }

    /** The first of the shelters with room for a party that it can reach soonest, or {@link #UNSEATED}. */
    int soonestWithRoom(int party, int[] room) {
        int best = UNSEATED;
        float least = Float.POSITIVE_INFINITY;
        for (int shelter = 0; shelter < room.length; shelter++) {
            if (room[shelter] >= sizes[party] && seconds[shelter][party] < least) {
                best = shelter;
                least = seconds[shelter][party];
            }
        }
        return best;
    }

    public boolean reachesAny(int party) {
        return Arrays.stream(seconds).anyMatch(shelter -> Float.isFinite(shelter[party]));
    }
}

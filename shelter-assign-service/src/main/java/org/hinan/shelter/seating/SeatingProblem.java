package org.hinan.shelter.seating;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Parties, shelters and the time between each pair.
 *
 * @param sizes persons, by party
 * @param capacities persons, by shelter
 */
public record SeatingProblem(Times times, int[] sizes, int[] capacities) {

    /** The shelter of a party that has none. */
    public static final int UNSEATED = -1;

    /** The exact methods keep 16 bytes for each pair of shelters. */
    public static final int MAX_SHELTERS = 3_000;

    /** From a table of seconds by shelter and then by party, infinite where the party cannot get there. */
    public SeatingProblem(float[][] seconds, int[] sizes, int[] capacities) {
        this(TableTimes.of(seconds), sizes, capacities);
    }

    public int parties() {
        return sizes.length;
    }

    public int shelters() {
        return capacities.length;
    }

    public float seconds(int party, int shelter) {
        return times.seconds(party, shelter);
    }

    /** Some of the parties, numbered by their place in the array given, against other capacities. It copies no times. */
    public SeatingProblem only(int[] parties, int[] capacities) {
        int[] theirSizes = Arrays.stream(parties).map(party -> sizes[party]).toArray();
        return new SeatingProblem(new SomeTimes(times, parties), theirSizes, capacities);
    }

    public boolean reachesAny(int party) {
        return IntStream.range(0, shelters()).anyMatch(shelter -> Float.isFinite(seconds(party, shelter)));
    }

    /**
     * The first of the shelters with room for a party that it can reach soonest, or {@link #UNSEATED}.
     *
     * @param row is left holding the party's times
     */
    int soonestWithRoom(int party, int[] room, float[] row) {
        times.row(party, row);
        int size = sizes[party];
        int best = UNSEATED;
        float least = Float.POSITIVE_INFINITY;
        for (int shelter = 0; shelter < room.length; shelter++) {
            if (row[shelter] < least && room[shelter] >= size) {
                best = shelter;
                least = row[shelter];
            }
        }
        return best;
    }

    private record SomeTimes(Times all, int[] parties) implements Times {

        @Override
        public float seconds(int party, int shelter) {
            return all.seconds(parties[party], shelter);
        }

        @Override
        public void row(int party, float[] seconds) {
            all.row(parties[party], seconds);
        }

        @Override
        public float ceiling() {
            return all.ceiling();
        }
    }
}

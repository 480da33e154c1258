package org.hinan.shelter.districts;

import java.util.stream.IntStream;
import org.hinan.network.task.BadInputException;

/** Districts, shelters and the walks between them. The arrays are shared, and nobody may change them. */
public final class Ward {
    public static final int MAX_DISTRICTS = 10_000;
    public static final int MAX_SHELTERS = 1_000;
    public static final int MAX_PAIRS = 1_000_000;

    private final int[] populations;
    private final int[][] neighbours;
    private final int[] capacities;
    private final double[][] metres;
    private final int[][][] crosses;

    /**
     * Takes both tables as district by shelter.
     *
     * @param capacities each above zero
     * @param metres infinite where there is no way
     * @param crosses the other districts that each walk passes through
     */
    public Ward(int[] populations, int[][] neighbours, int[] capacities, double[][] metres, int[][][] crosses) {
        this.populations = populations;
        this.neighbours = neighbours;
        this.capacities = capacities;
        this.metres = metres;
        this.crosses = crosses;
    }

    /** Refuses a size past the stated limits, before any table is made. */
    public static void requireWithinLimits(int districts, int shelters) {
        if (districts > MAX_DISTRICTS || shelters > MAX_SHELTERS || (long) districts * shelters > MAX_PAIRS) {
            throw new BadInputException(
                    "There are %d districts and %d shelters. A plan can have %d districts, %d shelters and %d pairs of the two. Plan a part at a time."
                            .formatted(districts, shelters, MAX_DISTRICTS, MAX_SHELTERS, MAX_PAIRS));
        }
    }

    public int districts() {
        return populations.length;
    }

    public int shelters() {
        return capacities.length;
    }

    public int population(int district) {
        return populations[district];
    }

    public int[] neighbours(int district) {
        return neighbours[district];
    }

    public int capacity(int shelter) {
        return capacities[shelter];
    }

    public double metres(int district, int shelter) {
        return metres[district][shelter];
    }

    public int[] crosses(int district, int shelter) {
        return crosses[district][shelter];
    }

    /** The persons at each shelter under a plan. */
    public long[] loads(int[] shelterOf) {
        long[] loads = new long[shelters()];
        for (int district = 0; district < shelterOf.length; district++) {
            loads[shelterOf[district]] += populations[district];
        }
        return loads;
    }

    public double ratio(int shelter, long load) {
        return (double) load / capacities[shelter];
    }

    public double longestWalk(int[] shelterOf) {
        return IntStream.range(0, districts())
                .mapToDouble(district -> metres[district][shelterOf[district]])
                .max()
                .orElse(0);
    }

    public double highestRatio(int[] shelterOf) {
        long[] loads = loads(shelterOf);
        return IntStream.range(0, shelters())
                .mapToDouble(shelter -> ratio(shelter, loads[shelter]))
                .max()
                .orElse(0);
    }

    /** Scores a plan, and keeps the array. */
    public Plan score(int[] shelterOf) {
        double total = 0;
        for (int district = 0; district < shelterOf.length; district++) {
            total += metres[district][shelterOf[district]];
        }
        long[] loads = loads(shelterOf);
        double sum = 0;
        for (int shelter = 0; shelter < loads.length; shelter++) {
            sum += ratio(shelter, loads[shelter]);
        }
        double squares = 0;
        for (int shelter = 0; shelter < loads.length; shelter++) {
            double deviation = ratio(shelter, loads[shelter]) - sum / loads.length;
            squares += deviation * deviation;
        }
        return new Plan(shelterOf, total, Math.sqrt(squares / loads.length));
    }
}

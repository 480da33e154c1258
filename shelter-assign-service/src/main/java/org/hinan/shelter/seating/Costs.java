package org.hinan.shelter.seating;

import java.util.Arrays;

/**
 * What one person of a party costs in each shelter. That is its time, or infinity where the walk is over the limit or
 * the shelter could never hold the whole party. Having no seat is one more shelter, {@link #nowhere}, at a cost that no
 * chain of moves can reach. Not thread-safe.
 */
final class Costs {

    private final SeatingProblem problem;
    private final float limit;
    private final double noSeat;
    private final int[] places;
    private final float[] seconds;

    Costs(SeatingProblem problem, float limit) {
        this.problem = problem;
        this.limit = limit;
        noSeat = (problem.shelters() + 1.0) * Math.min(limit, problem.times().ceiling()) + 1;
        int unit = Math.max(1, Arrays.stream(problem.sizes()).reduce(0, Costs::commonDivisor));
        places = Arrays.stream(problem.capacities())
                .map(capacity -> capacity / unit * unit)
                .toArray();
        seconds = new float[problem.shelters()];
    }

    private static int commonDivisor(int first, int second) {
        return second == 0 ? first : commonDivisor(second, first % second);
    }

    SeatingProblem problem() {
        return problem;
    }

    float limit() {
        return limit;
    }

    int nowhere() {
        return places.length;
    }

    /** The capacities, less the places that no sum of party sizes can fill. Parties of one size thus never split. */
    int[] places() {
        return places;
    }

    double of(int party, int shelter) {
        if (shelter == nowhere()) {
            return noSeat;
        }
        float time = problem.seconds(party, shelter);
        return time <= limit && problem.sizes()[party] <= places[shelter] ? time : Double.POSITIVE_INFINITY;
    }

    /** Writes a party's cost in every shelter, and then {@link #nowhere}. */
    void row(int party, double[] costs) {
        problem.times().row(party, seconds);
        int size = problem.sizes()[party];
        for (int shelter = 0; shelter < places.length; shelter++) {
            float time = seconds[shelter];
            costs[shelter] = time <= limit && size <= places[shelter] ? time : Double.POSITIVE_INFINITY;
        }
        costs[nowhere()] = noSeat;
    }
}

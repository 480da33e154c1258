package org.hinan.shelter.congestion;

import java.util.Arrays;

/**
 * The places in each shelter, with a price in seconds that rises while more people want them than they hold. The price
 * drives out those who lose least by going elsewhere, which makes room for those who gain more.
 */
final class SeatPrices {
    /** The rise in price when a shelter is wanted by twice as many as it holds. */
    private static final double SECONDS_PER_FULL_LOAD = 3000;

    private final int[] capacities;
    private final double[] floors;
    private final long[] seated;

    /** The persons who would have come in this round if there had been room, less those who would have left. */
    private final long[] wishes;

    private final double[] settled;
    private double spareShare;

    /** No price falls below its shelter's floor. */
    SeatPrices(int[] capacities, double[] floors) {
        this.floors = floors;
        this.capacities = capacities;
        seated = new long[capacities.length];
        wishes = new long[capacities.length];
        settled = floors.clone();
    }

    double of(int shelter) {
        double excess = seated[shelter] + wishes[shelter] - capacities[shelter] * (1 - spareShare);
        return Math.max(
                floors[shelter], settled[shelter] + SECONDS_PER_FULL_LOAD * excess / Math.max(1, capacities[shelter]));
    }

    boolean hasRoom(int shelter, int persons) {
        return seated[shelter] + persons <= capacities[shelter];
    }

    /** Seats persons, or with a negative number frees their places. */
    void seat(int shelter, int persons) {
        seated[shelter] += persons;
    }

    void wish(int from, int to, int persons) {
        wishes[from] -= persons;
        wishes[to] += persons;
    }

    /** Keeps the prices reached, and aims to leave a share of each shelter free, since nobody can move without room. */
    void nextRound(double share) {
        Arrays.setAll(settled, this::of);
        Arrays.fill(wishes, 0);
        double free = 1
                - (double) Arrays.stream(seated).sum()
                        / Math.max(1, Arrays.stream(capacities).asLongStream().sum());
        spareShare = Math.min(share, free / 2);
    }
}

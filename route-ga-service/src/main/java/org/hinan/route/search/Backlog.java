package org.hinan.route.search;

import java.util.Arrays;

/**
 * Entries that a heap need not hold yet, in bands of cost. Putting one here takes constant time, and the heap takes them
 * back a band at a time, so it stays a few entries deep. The order in which they leave the heap is unchanged.
 */
final class Backlog {

    static final int NONE = -1;

    private static final int BANDS = 256;

    private final int[] firstInBand = new int[BANDS];
    private int[] next = new int[256];
    private int[] values = new int[256];
    private double[] costs = new double[256];
    private int used;
    private int waiting;

    /** The heap holds this band and those below. */
    private int openBand;

    private double lowest;
    private double bandsPerCost;

    /** Empties the backlog, and divides a range of costs into bands. Costs outside it stay in order too. */
    void spread(double low, double high) {
        used = 0;
        waiting = 0;
        Arrays.fill(firstInBand, NONE);
        openBand = 0;
        lowest = low;
        bandsPerCost = high > low ? BANDS / (high - low) : 0;
    }

    /** Keeps an entry for later and returns true, unless it belongs in the heap now. */
    boolean defer(int value, double cost) {
        int band = Math.min(BANDS - 1, (int) ((cost - lowest) * bandsPerCost));
        if (band <= openBand) {
            return false;
        }
        if (used == next.length) {
            next = Arrays.copyOf(next, 2 * used);
            values = Arrays.copyOf(values, 2 * used);
            costs = Arrays.copyOf(costs, 2 * used);
        }
        next[used] = firstInBand[band];
        values[used] = value;
        costs[used] = cost;
        firstInBand[band] = used++;
        waiting++;
        return true;
    }

    /** Opens the next band that has entries, and returns its first, or {@link #NONE}. The caller takes them all. */
    int open() {
        if (waiting == 0) {
            return NONE;
        }
        do {
            openBand++;
        } while (firstInBand[openBand] == NONE);
        return firstInBand[openBand];
    }

    /** Gives up an entry, and returns the next of its band. */
    int release(int entry) {
        waiting--;
        return next[entry];
    }

    int value(int entry) {
        return values[entry];
    }

    double cost(int entry) {
        return costs[entry];
    }
}

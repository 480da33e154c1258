package org.hinan.bench.harness;

import java.util.Arrays;

/** Summaries of measurements. */
public final class Statistics {

    private Statistics() {}

    /** By nearest rank: the least value that so many percent of the values do not exceed. */
    public static double percentile(double[] values, int percent) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }
}

package org.hinan.shelter.crowd;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a simulation ended. Counts and means are over persons, and times are over those who were let in.
 *
 * @param sizes persons, by party
 * @param shelterOf by party, the shelter that let it in, or {@link #STRANDED}
 * @param seconds by party, when it was let in
 * @param turnedAway those who met a full shelter at least once, or were walking to one when the last place went
 * @param outOfTime those of the stranded who were still looking when the time was up
 * @param endSeconds the time simulated
 */
public record Outcome(int[] sizes, int[] shelterOf, double[] seconds, long turnedAway, long outOfTime, int endSeconds) {
    public static final int STRANDED = -1;

    public long arrived() {
        return admitted().mapToLong(party -> sizes[party]).sum();
    }

    public long stranded() {
        return Arrays.stream(sizes).asLongStream().sum() - arrived();
    }

    /** The persons in each of so many shelters. */
    public long[] loads(int shelters) {
        long[] loads = new long[shelters];
        admitted().forEach(party -> loads[shelterOf[party]] += sizes[party]);
        return loads;
    }

    public double meanSeconds() {
        return meanOf(party -> seconds[party]);
    }

    /** The population standard deviation. */
    public double stdDevSeconds() {
        double mean = meanSeconds();
        return Math.sqrt(meanOf(party -> (seconds[party] - mean) * (seconds[party] - mean)));
    }

    public double maxSeconds() {
        return admitted().mapToDouble(party -> seconds[party]).max().orElse(0);
    }

    /** The share of everyone that is in a shelter after 0, 1, 2 and more intervals, up to the last arrival. */
    public double[] curve(int intervalSeconds) {
        long[] persons = new long[(int) Math.ceil(maxSeconds() / intervalSeconds) + 1];
        admitted().forEach(party -> persons[(int) Math.ceil(seconds[party] / intervalSeconds)] += sizes[party]);
        Arrays.parallelPrefix(persons, Long::sum);
        double everyone = Math.max(1, arrived() + stranded());
        return Arrays.stream(persons).mapToDouble(count -> count / everyone).toArray();
    }

    private double meanOf(IntToDoubleFunction value) {
        return admitted()
                        .mapToDouble(party -> sizes[party] * value.applyAsDouble(party))
                        .sum()
                / Math.max(1, arrived());
    }

    private IntStream admitted() {
        return IntStream.range(0, sizes.length).filter(party -> shelterOf[party] != STRANDED);
    }
}

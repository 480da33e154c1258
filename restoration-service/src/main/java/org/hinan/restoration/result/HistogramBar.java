package org.hinan.restoration.result;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinan.platform.json.Round;

/**
 * How many draws had an objective from one figure up to the next. The last bar includes its upper end.
 *
 * @param from minute-days
 * @param to minute-days
 * @param count draws
 */
public record HistogramBar(double from, double to, int count) {
    private static final int BARS = 20;

    /** Bars of equal width from the least value to the greatest, or one bar if they are all the same. */
    public static List<HistogramBar> of(double[] values) {
        double least = DoubleStream.of(values).min().orElseThrow();
        double range = DoubleStream.of(values).max().orElseThrow() - least;
        int[] counts = new int[range > 1e-9 * least ? BARS : 1];
        for (double value : values) {
            counts[counts.length == 1 ? 0 : Math.min(BARS - 1, (int) ((value - least) / range * BARS))]++;
        }
        double width = range / counts.length;
        return IntStream.range(0, counts.length)
                .mapToObj(bar -> new HistogramBar(
                        Round.fine(least + bar * width), Round.fine(least + (bar + 1) * width), counts[bar]))
                .toList();
    }
}

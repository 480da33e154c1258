package org.hinan.shelter.enumeration;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Ways to finish a plan from one node: what each adds to the three sums, and how it goes on. */
final class Labels {
    static final long BYTES_EACH = 32;

    private double[] sums;
    private int[] links;
    private int size;

    Labels(int room) {
        sums = new double[3 * room];
        links = new int[2 * room];
    }

    /** Adds a way that takes the variable of node {@code taken}, and goes on as label {@code onward} of its child. */
    void add(double metres, double ratios, double squares, int taken, int onward) {
        if (2 * size == links.length) {
            sums = Arrays.copyOf(sums, 2 * sums.length);
            links = Arrays.copyOf(links, 2 * links.length);
        }
        sums[3 * size] = metres;
        sums[3 * size + 1] = ratios;
        sums[3 * size + 2] = squares;
        links[2 * size] = taken;
        links[2 * size + 1] = onward;
        size++;
    }

    void add(Labels others, int label) {
        add(
                others.metres(label),
                others.ratios(label),
                others.squares(label),
                others.taken(label),
                others.onward(label));
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    double metres(int label) {
        return sums[3 * label];
    }

    /** The sum of the load ratios. */
    double ratios(int label) {
        return sums[3 * label + 1];
    }

    /** The sum of their squares. */
    double squares(int label) {
        return sums[3 * label + 2];
    }

    int taken(int label) {
        return links[2 * label];
    }

    int onward(int label) {
        return links[2 * label + 1];
    }

    /**
     * Those that no other dominates, when the rest of the plan adds from {@code least} to {@code most} to the sum of the
     * ratios. The difference between two labels' variances is linear in that sum, so its two ends decide. This is a sweep
     * by distance over a staircase of the two variances, in O(n log n) comparisons.
     */
    Labels undominated(double least, double most, int shelters) {
        double[] low = spreads(least, shelters);
        double[] high = spreads(most, shelters);
        int[] order = IntStream.range(0, size).toArray();
        IntArrays.quickSort(order, (a, b) -> {
            int byMetres = Double.compare(metres(a), metres(b));
            return byMetres != 0 ? byMetres : Double.compare(low[a] + high[a], low[b] + high[b]);
        });
        Staircase staircase = new Staircase();
        IntArrayList kept = new IntArrayList();
        for (int label : order) {
            if (staircase.offer(low[label], high[label])) {
                kept.add(label);
            }
        }
        Labels best = new Labels(Math.max(1, kept.size()));
        kept.forEach(label -> best.add(this, label));
        return best;
    }

    /** Each label's part of the variance times the number of shelters, if the rest of the plan adds a given sum of ratios. */
    private double[] spreads(double rest, int shelters) {
        double[] spreads = new double[size];
        for (int label = 0; label < size; label++) {
            double total = ratios(label) + rest;
            spreads[label] = squares(label) - total * total / shelters;
        }
        return spreads;
    }
}

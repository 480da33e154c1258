package org.hinan.shelter.enumeration;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.shelter.districts.Options;

/**
 * An order of the shelters in which few districts are undecided at any time, since the diagram can grow as two to the
 * power of their number. A district is undecided from the first of its shelters to the last. This is a beam search.
 */
final class ShelterOrder {
    /** The beam narrows as the shelters grow in number, to keep to about this many trial steps. */
    private static final int TRIALS = 100_000;

    private static final int WIDEST_BEAM = 64;

    /** How many times more states one more undecided district brings, roughly. */
    private static final double GROWTH = 1.5;

    private final int[][] districtsOf;
    private final int[] choices;

    /** The start of an order. {@code passed} counts each district's shelters in it. */
    private static final class Start {
        private final IntArrayList order = new IntArrayList();
        private final BitSet used = new BitSet();
        private final int[] passed;
        private int undecided;
        private double cost;

        Start(int[] passed) {
            this.passed = passed;
        }
    }

    private record Trial(Start start, int shelter, int undecided, double cost) {}

    private ShelterOrder(Options options) {
        districtsOf = IntStream.range(0, options.ward().shelters())
                .mapToObj(options::districtsOf)
                .toArray(int[][]::new);
        choices = new int[options.ward().districts()];
        Stream.of(districtsOf).flatMapToInt(IntStream::of).forEach(district -> choices[district]++);
    }

    static int[] of(Options options, Allowance allowance) {
        return new ShelterOrder(options).search(allowance);
    }

    private int[] search(Allowance allowance) {
        int shelters = districtsOf.length;
        int width =
                Math.max(1, Math.min(Math.min(WIDEST_BEAM, shelters * shelters / 16), TRIALS / (shelters * shelters)));
        List<Start> beam = List.of(new Start(new int[choices.length]));
        for (int step = 0; step < shelters; step++) {
            List<Trial> trials = new ArrayList<>();
            for (Start start : beam) {
                for (int next = start.used.nextClearBit(0); next < shelters; next = start.used.nextClearBit(next + 1)) {
                    allowance.work(districtsOf[next].length);
                    trials.add(trial(start, next));
                }
            }
            trials.sort(Comparator.comparingDouble(Trial::cost));
            Set<BitSet> seen = new HashSet<>();
            beam = trials.stream()
                    .map(this::extend)
                    .filter(start -> seen.add(start.used))
                    .limit(width)
                    .toList();
        }
        return beam.get(0).order.toIntArray();
    }

    private Trial trial(Start start, int shelter) {
        int undecided = start.undecided;
        for (int district : districtsOf[shelter]) {
            undecided += start.passed[district] == 0 ? 1 : 0;
            undecided -= start.passed[district] == choices[district] - 1 ? 1 : 0;
        }
        return new Trial(start, shelter, undecided, start.cost + Math.pow(GROWTH, undecided));
    }

    private Start extend(Trial trial) {
        Start longer = new Start(trial.start().passed.clone());
        longer.order.addAll(trial.start().order);
        longer.order.add(trial.shelter());
        longer.used.or(trial.start().used);
        longer.used.set(trial.shelter());
        longer.undecided = trial.undecided();
        longer.cost = trial.cost();
        for (int district : districtsOf[trial.shelter()]) {
            longer.passed[district]++;
        }
        return longer;
    }
}

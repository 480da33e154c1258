package org.hinan.shelter.enumeration;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.zdd.Zdd;
import org.jspecify.annotations.Nullable;

/**
 * The Pareto front of a diagram's plans, without listing them.
 *
 * <p>The distance, the sum of the load ratios and the sum of their squares each add along a path, and the variance follows
 * from the last two. So each node keeps only the ways to finish a plan that could be best after some way to begin it,
 * and builds them from its children's. The work is the number of edges times the labels kept.
 */
public final class ExactFront {
    private static final long BYTES_PER_NODE = 24;
    private static final long BYTES_PER_LIST = 64;

    /** A candidate is stored in a list that doubles, and has two variances and two indexes while it is sorted. */
    private static final long BYTES_PER_CANDIDATE = 3 * Labels.BYTES_EACH;

    private final PlanDiagram diagram;
    private final Zdd zdd;
    private final int shelters;
    private final Allowance allowance;

    /** The least and the greatest sum of ratios on the paths to each node. */
    private final double[] least;

    private final double[] most;

    /** Where a shelter's choice begins. Only those nodes keep labels: the others are one choice's further sets. */
    private final BitSet heads = new BitSet();

    private final @Nullable Labels[] labels;
    private final Labels candidates = new Labels(16);
    private int candidatesPaid;

    private ExactFront(PlanDiagram diagram, int shelters, Allowance allowance) {
        this.diagram = diagram;
        this.shelters = shelters;
        this.allowance = allowance;
        zdd = diagram.zdd();
        allowance.take(zdd.size() * BYTES_PER_NODE);
        least = new double[zdd.size()];
        most = new double[zdd.size()];
        labels = new Labels[zdd.size()];
    }

    /**
     * The front.
     *
     * @throws Allowance.Exceeded if it would take more than is allowed
     */
    public static Front of(PlanDiagram diagram, Allowance allowance) {
        Front front = new Front();
        ofPart(diagram, 0, diagram.ward().shelters(), allowance)
                .forEach(plan -> front.offer(diagram.ward().score(plan)));
        return front;
    }

    /** The best plans for a part of a ward of so many shelters, where those outside have a fixed sum of ratios. */
    static List<int[]> ofPart(PlanDiagram diagram, double outsideRatios, int shelters, Allowance allowance) {
        if (diagram.isEmpty()) {
            return List.of();
        }
        ExactFront search = new ExactFront(diagram, shelters, allowance);
        search.boundRatios(outsideRatios);
        search.label();
        int count = search.labelsOf(diagram.root()).size();
        allowance.take((long) count * diagram.ward().districts() * Integer.BYTES);
        return IntStream.range(0, count).mapToObj(search::planOf).toList();
    }

    private void boundRatios(double outsideRatios) {
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        widen(diagram.root(), outsideRatios, outsideRatios);
        heads.set(diagram.root());
        for (int node = diagram.root(); node > Zdd.EMPTY_SET; node--) {
            double ratio = diagram.ratio(zdd.variable(node));
            widen(zdd.without(node), least[node], most[node]);
            widen(zdd.with(node), least[node] + ratio, most[node] + ratio);
            heads.set(zdd.with(node));
        }
    }

    private void widen(int node, double low, double high) {
        least[node] = Math.min(least[node], low);
        most[node] = Math.max(most[node], high);
    }

    private void label() {
        Labels finished = new Labels(1);
        finished.add(0, 0, 0, Zdd.EMPTY_SET, 0);
        labels[Zdd.EMPTY_SET] = finished;
        labels[Zdd.NOTHING] = new Labels(1);
        for (int head = heads.nextSetBit(Zdd.EMPTY_SET + 1); head >= 0; head = heads.nextSetBit(head + 1)) {
            gather(head);
            Labels kept = candidates.undominated(least[head], most[head], shelters);
            allowance.take(BYTES_PER_LIST + kept.size() * Labels.BYTES_EACH);
            labels[head] = kept;
        }
    }

    private void gather(int head) {
        candidates.clear();
        int node = head;
        for (; labels[node] == null; node = zdd.without(node)) {
            double metres = diagram.metres(zdd.variable(node));
            double ratio = diagram.ratio(zdd.variable(node));
            Labels onward = labelsOf(zdd.with(node));
            makeRoomFor(onward.size());
            for (int label = 0; label < onward.size(); label++) {
                candidates.add(
                        metres + onward.metres(label),
                        ratio + onward.ratios(label),
                        ratio * ratio + onward.squares(label),
                        node,
                        label);
            }
        }
        Labels rest = labelsOf(node);
        makeRoomFor(rest.size());
        for (int label = 0; label < rest.size(); label++) {
            candidates.add(rest, label);
        }
    }

    private void makeRoomFor(int more) {
        allowance.work(more);
        int unpaid = candidates.size() + more - candidatesPaid;
        if (unpaid > 0) {
            allowance.take(unpaid * BYTES_PER_CANDIDATE);
            candidatesPaid += unpaid;
        }
    }

    private Labels labelsOf(int node) {
        return requireNonNull(labels[node]);
    }

    private int[] planOf(int rootLabel) {
        IntArrayList variables = new IntArrayList();
        Labels here = labelsOf(diagram.root());
        int label = rootLabel;
        while (here.taken(label) != Zdd.EMPTY_SET) {
            int node = here.taken(label);
            variables.add(zdd.variable(node));
            label = here.onward(label);
            here = labelsOf(zdd.with(node));
        }
        return diagram.planOf(variables.toIntArray());
    }
}

package org.hinan.network.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable directed multigraph. Nodes and arcs are numbered from 0, and arcs keep the order in which they were
 * added. Costs are not part of it: they are arrays indexed by arc, so that many scenarios share one graph. An infinite
 * cost closes an arc.
 *
 * <pre>{@code
 * for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
 *     visit(graph.arcAt(slot), graph.headAt(slot));
 * }
 * }</pre>
 */
public final class Graph {

    private final int[] tails;
    private final int[] heads;
    private final int[] firstSlots;
    private final int[] slotArcs;
    private final int[] slotHeads;
    private final Graph reversed;

    private Graph(int nodeCount, int[] tails, int[] heads, @Nullable Graph reversed) {
        this.tails = tails;
        this.heads = heads;
        firstSlots = new int[nodeCount + 1];
        for (int tail : tails) {
            firstSlots[tail + 1]++;
        }
        Arrays.parallelPrefix(firstSlots, Integer::sum);
        slotArcs = new int[tails.length];
        slotHeads = new int[tails.length];
        int[] nextSlots = firstSlots.clone();
        for (int arc = 0; arc < tails.length; arc++) {
            int slot = nextSlots[tails[arc]]++;
            slotArcs[slot] = arc;
            slotHeads[slot] = heads[arc];
        }
        this.reversed = reversed != null ? reversed : new Graph(nodeCount, heads, tails, this);
    }

    public int nodeCount() {
        return firstSlots.length - 1;
    }

    public int arcCount() {
        return tails.length;
    }

    public int tail(int arc) {
        return tails[arc];
    }

    public int head(int arc) {
        return heads[arc];
    }

    /** The first slot of the arcs that leave a node. */
    public int begin(int node) {
        return firstSlots[node];
    }

    /** One past the last slot of the arcs that leave a node. */
    public int end(int node) {
        return firstSlots[node + 1];
    }

    public int arcAt(int slot) {
        return slotArcs[slot];
    }

    public int headAt(int slot) {
        return slotHeads[slot];
    }

    /** The same arcs under the same numbers, each pointing the other way. */
    public Graph reversed() {
        return reversed;
    }

    /** Collects arcs. */
    public static final class Builder {

        private final IntArrayList tails = new IntArrayList();
        private final IntArrayList heads = new IntArrayList();

        /** Adds an arc and returns its number. */
        public int addArc(int tail, int head) {
            tails.add(tail);
            heads.add(head);
            return tails.size() - 1;
        }

        public Graph build(int nodeCount) {
            return new Graph(nodeCount, tails.toIntArray(), heads.toIntArray(), null);
        }
    }
}

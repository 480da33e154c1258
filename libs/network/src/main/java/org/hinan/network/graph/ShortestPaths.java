package org.hinan.network.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Dijkstra's search from one or more sources, in O(m log n), for costs of zero or more. It can be advanced a node at a
 * time, and reused: {@link #reset} costs only as much as the last search touched. Not thread-safe.
 *
 * <p>For costs <em>to</em> a goal, search {@link Graph#reversed()} from the goal.
 */
public final class ShortestPaths {

    /** Stands for "no node" and "no arc". */
    public static final int NONE = -1;

    private final Graph graph;
    private final double[] arcCosts;
    private final double[] costs;
    private final int[] parentArcs;
    private final NodeHeap heap;
    private final IntArrayList touched = new IntArrayList();

    public ShortestPaths(Graph graph, double[] arcCosts) {
        this.graph = graph;
        this.arcCosts = arcCosts;
        costs = new double[graph.nodeCount()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        parentArcs = new int[graph.nodeCount()];
        heap = new NodeHeap(graph.nodeCount());
    }

    /** A finished search from one node. */
    public static ShortestPaths from(Graph graph, double[] arcCosts, int source) {
        ShortestPaths paths = new ShortestPaths(graph, arcCosts);
        paths.addSource(source, 0);
        paths.settleAll();
        return paths;
    }

    public void reset() {
        for (int index = 0; index < touched.size(); index++) {
            costs[touched.getInt(index)] = Double.POSITIVE_INFINITY;
        }
        touched.clear();
        heap.clear();
    }

    /** Lets the search start at a node with a cost already spent. */
    public void addSource(int node, double cost) {
        relax(node, cost, NONE);
    }

    /** The cost of the node that will be settled next, or infinity when none is left. */
    public double nextCost() {
        return heap.leastKey();
    }

    /** Settles the nearest node that is left and returns it, or {@link #NONE}. */
    public int settleNext() {
        if (heap.isEmpty()) {
            return NONE;
        }
        int node = heap.poll();
        double cost = costs[node];
        for (int slot = graph.begin(node), end = graph.end(node); slot < end; slot++) {
            int arc = graph.arcAt(slot);
            relax(graph.headAt(slot), cost + arcCosts[arc], arc);
        }
        return node;
    }

    /** Settles every node whose cost is at most {@code limit}. */
    public void settleUpTo(double limit) {
        while (!heap.isEmpty() && heap.leastKey() <= limit) {
            settleNext();
        }
    }

    public void settleAll() {
        settleUpTo(Double.POSITIVE_INFINITY);
    }

    /** The least cost of a settled node, an upper bound for any other, and infinity for one not reached. */
    public double cost(int node) {
        return costs[node];
    }

    /** The last arc on the path to a reached node, or {@link #NONE} at a source. */
    public int parentArc(int node) {
        return parentArcs[node];
    }

    /** The arcs from a source to a reached node, in order. */
    public int[] arcsTo(int node) {
        IntArrayList arcs = new IntArrayList();
        for (int arc = parentArcs[node]; arc != NONE; arc = parentArcs[graph.tail(arc)]) {
            arcs.add(arc);
        }
        return IntArrays.reverse(arcs.toIntArray());
    }

    private void relax(int node, double cost, int arc) {
        if (cost < costs[node]) {
            if (costs[node] == Double.POSITIVE_INFINITY) {
                touched.add(node);
            }
            costs[node] = cost;
            parentArcs[node] = arc;
            heap.offer(node, cost);
        }
    }
}

package org.hinan.route.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.hinan.network.graph.Graph;
import org.hinan.network.graph.NodeHeap;

/**
 * The state of one Dijkstra search. It is tied to no graph and no costs, so it can be pooled, and clearing it costs
 * only as much as the last search touched.
 */
final class SearchTree {

    private final double[] costs;
    private final int[] arrivals;
    private final NodeHeap heap;
    private final IntArrayList touched = new IntArrayList();

    SearchTree(int nodeCount) {
        costs = new double[nodeCount];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        arrivals = new int[nodeCount];
        heap = new NodeHeap(nodeCount);
    }

    void clear() {
        for (int index = 0; index < touched.size(); index++) {
            costs[touched.getInt(index)] = Double.POSITIVE_INFINITY;
        }
        touched.clear();
        heap.clear();
    }

    /** Infinity for a node that is not reached. */
    double cost(int node) {
        return costs[node];
    }

    /** The arc by which a node was reached, or the complement ({@code ~}) of a terminal's index at a root. */
    int arrival(int node) {
        return arrivals[node];
    }

    /** The cost of the next node to be settled, or infinity when the search is over. */
    double radius() {
        return heap.leastKey();
    }

    boolean isGrowing() {
        return !heap.isEmpty();
    }

    int poll() {
        return heap.poll();
    }

    void relax(int node, double cost, int arrival) {
        if (cost < costs[node]) {
            if (costs[node] == Double.POSITIVE_INFINITY) {
                touched.add(node);
            }
            costs[node] = cost;
            arrivals[node] = arrival;
            heap.offer(node, cost);
        }
    }

    /** Settles the next node and returns it. */
    int settle(Graph graph, double[] length) {
        int node = heap.poll();
        double cost = costs[node];
        for (int slot = graph.begin(node), end = graph.end(node); slot < end; slot++) {
            int arc = graph.arcAt(slot);
            relax(graph.headAt(slot), cost + length[arc], arc);
        }
        return node;
    }

    /** Finishes the search, leaving out each node where the opposite search shows that no route can keep the limit. */
    void settleWithin(Graph graph, double[] length, SearchTree opposite, double limit) {
        double oppositeRadius = opposite.radius();
        while (!heap.isEmpty()) {
            int node = heap.poll();
            double cost = costs[node];
            for (int slot = graph.begin(node), end = graph.end(node); slot < end; slot++) {
                int arc = graph.arcAt(slot);
                int head = graph.headAt(slot);
                double next = cost + length[arc];
                if (next < costs[head] && (next + oppositeRadius <= limit || next + opposite.costs[head] <= limit)) {
                    relax(head, next, arc);
                }
            }
        }
    }
}

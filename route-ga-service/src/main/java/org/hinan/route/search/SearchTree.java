package org.hinan.route.search;

import java.util.Arrays;
import org.hinan.network.graph.Graph;

/**
 * The state of one Dijkstra search. It is tied to no graph and no costs, so it can be pooled, and clearing it costs
 * only as much as the last search touched.
 */
final class SearchTree {

    private final double[] costs;
    private final int[] arrivals;
    private final CostHeap heap = new CostHeap();
    private final int[] touched;
    private int touchedCount;

    SearchTree(int nodeCount) {
        costs = new double[nodeCount];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        arrivals = new int[nodeCount];
        touched = new int[nodeCount];
    }

    void clear() {
        for (int index = 0; index < touchedCount; index++) {
            costs[touched[index]] = Double.POSITIVE_INFINITY;
        }
        touchedCount = 0;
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
        return heap.firstCost();
    }

    boolean isGrowing() {
        return !heap.isEmpty();
    }

    /** Takes the next node, and drops the entries after it whose nodes have since been reached more cheaply. */
    int poll() {
        int node = heap.firstNode();
        do {
            heap.removeFirst();
        } while (!heap.isEmpty() && heap.firstCost() > costs[heap.firstNode()]);
        return node;
    }

    void relax(int node, double cost, int arrival) {
        if (cost < costs[node]) {
            if (costs[node] == Double.POSITIVE_INFINITY) {
                touched[touchedCount++] = node;
            }
            costs[node] = cost;
            arrivals[node] = arrival;
            heap.add(node, cost);
        }
    }

    /** Settles the next node and returns it. */
    int settle(Graph graph, double[] length) {
        int node = poll();
        double cost = costs[node];
        for (int slot = graph.begin(node), end = graph.end(node); slot < end; slot++) {
            int arc = graph.arcAt(slot);
            relax(graph.headAt(slot), cost + length[arc], arc);
        }
        return node;
    }

    /**
     * Takes up another search where it stands and finishes it, leaving that one as it is. It goes on to no node where
     * the opposite search shows that no route can keep the limit.
     */
    void finishWithin(SearchTree begun, Graph graph, double[] length, SearchTree opposite, double limit) {
        clear();
        double radius = begun.radius();
        double oppositeRadius = opposite.radius();
        for (int index = 0; index < begun.touchedCount; index++) {
            int node = begun.touched[index];
            double cost = begun.costs[node];
            if (cost + oppositeRadius <= limit || cost + opposite.costs[node] <= limit) {
                touched[touchedCount++] = node;
                costs[node] = cost;
                arrivals[node] = begun.arrivals[node];
                if (cost >= radius) {
                    heap.add(node, cost);
                }
            }
        }
        while (!heap.isEmpty()) {
            int node = poll();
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

package org.hinan.network.walk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hinan.network.graph.DisjointSets;
import org.hinan.network.graph.Graph;
import org.hinan.network.graph.NodeHeap;
import org.hinan.network.street.ModeGraph;

/**
 * Finds the last-resort arcs, such as fords, without which some place would be cut off.
 *
 * <p>From the largest part of the open streets, Dijkstra's search grows a tree in which ordinary arcs are free and
 * last-resort arcs cost their length. Every other part is thus joined by the fewest such metres, and by one way only, so
 * no ford can be a short cut. One tree leads away from the root and one toward it. They differ only around one-way links.
 * It takes O(m + k log k) for m arcs, of which k are last resorts.
 */
final class LastResorts {

    /** Added for each link's number, so that both trees settle a tie in the same way. */
    private static final double TIE_METRES = 1e-9;

    private final ModeGraph base;
    private final Graph graph;
    private final double[] lengths;
    private final BitSet needed;
    private final BitSet reached = new BitSet();
    private final NodeHeap heap;
    private final double[] metres;
    private final int[] parentArcs;

    private LastResorts(ModeGraph base, Graph graph, double[] lengths, BitSet needed) {
        this.base = base;
        this.graph = graph;
        this.lengths = lengths;
        this.needed = needed;
        heap = new NodeHeap(graph.nodeCount());
        metres = new double[graph.nodeCount()];
        Arrays.fill(metres, Double.POSITIVE_INFINITY);
        parentArcs = new int[graph.nodeCount()];
    }

    /** The last-resort arcs that must stay open. {@code lengths} is by arc, and infinite where one is closed. */
    static BitSet needed(ModeGraph base, double[] lengths) {
        BitSet needed = new BitSet();
        int[] roots = roots(base, lengths);
        for (Graph graph : new Graph[] {base.graph(), base.graph().reversed()}) {
            LastResorts search = new LastResorts(base, graph, lengths, needed);
            for (int root : roots) {
                search.growFrom(root);
            }
        }
        return needed;
    }

    /** A node of each part that public two-way streets hold together, the longest part first. */
    private static int[] roots(ModeGraph base, double[] lengths) {
        Graph graph = base.graph();
        int[] ordinary = IntStream.range(0, lengths.length)
                .filter(arc -> lengths[arc] < Double.POSITIVE_INFINITY && base.isThroughStreet(base.linkOf(arc)))
                .toArray();
        DisjointSets parts = new DisjointSets(graph.nodeCount());
        for (int arc : ordinary) {
            parts.join(graph.tail(arc), graph.head(arc));
        }
        int[] rootOf = parts.roots();
        double[] partMetres = new double[rootOf.length];
        for (int arc : ordinary) {
            partMetres[rootOf[graph.tail(arc)]] += lengths[arc];
        }
        int[] roots = IntStream.range(0, base.publicNodeCount())
                .filter(node -> rootOf[node] == node)
                .toArray();
        IntArrays.stableSort(roots, (one, other) -> Double.compare(partMetres[other], partMetres[one]));
        return roots;
    }

    private void growFrom(int root) {
        if (!reached.get(root)) {
            flood(root, 0);
        }
        while (!heap.isEmpty()) {
            int node = heap.poll();
            if (!reached.get(node)) {
                needed.set(parentArcs[node]);
                flood(node, metres[node]);
            }
        }
    }

    /** Reaches all that ordinary arcs lead to from a node, and queues what lies one last-resort arc beyond. */
    private void flood(int start, double metresSoFar) {
        IntArrayList frontier = IntArrayList.of(start);
        reached.set(start);
        while (!frontier.isEmpty()) {
            int node = frontier.popInt();
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                int arc = graph.arcAt(slot);
                int head = graph.headAt(slot);
                if (reached.get(head) || lengths[arc] == Double.POSITIVE_INFINITY) {
                    continue;
                }
                if (base.isLastResort(arc)) {
                    offer(head, arc, metresSoFar + lengths[arc] + TIE_METRES * base.linkOf(arc));
                } else {
                    reached.set(head);
                    frontier.add(head);
                }
            }
        }
    }

    private void offer(int node, int arc, double cost) {
        if (cost < metres[node]) {
            metres[node] = cost;
            parentArcs[node] = arc;
            heap.offer(node, cost);
        }
    }
}

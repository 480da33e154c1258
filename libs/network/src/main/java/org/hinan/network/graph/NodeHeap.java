package org.hinan.network.graph;

import java.util.Arrays;

/** A four-ary min-heap of node numbers in which a node's key can be lowered. */
public final class NodeHeap {

    private static final int ARITY = 4;

    private int[] nodes = new int[64];
    private double[] keys = new double[64];

    /** One more than a node's place in the heap, so that a fresh array means "absent". */
    private final int[] places;

    private int size;

    public NodeHeap(int nodeCount) {
        places = new int[nodeCount];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The least key, or infinity when the heap is empty. */
    public double leastKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }

    /** Adds a node, or lowers its key. The key must not be above the one that the node has now. */
    public void offer(int node, double key) {
        int place = places[node] - 1;
        if (place < 0) {
            if (size == nodes.length) {
                nodes = Arrays.copyOf(nodes, size * 2);
                keys = Arrays.copyOf(keys, size * 2);
            }
            place = size++;
        }
        while (place > 0 && keys[(place - 1) / ARITY] > key) {
            int parent = (place - 1) / ARITY;
            put(place, nodes[parent], keys[parent]);
            place = parent;
        }
        put(place, node, key);
    }

    /** Removes and returns the node with the least key. */
    public int poll() {
        int least = nodes[0];
        places[least] = 0;
        size--;
        if (size > 0) {
            sinkFromTop(nodes[size], keys[size]);
        }
        return least;
    }

    public void clear() {
        for (int place = 0; place < size; place++) {
            places[nodes[place]] = 0;
        }
        size = 0;
    }

    private void sinkFromTop(int node, double key) {
        int place = 0;
        for (int first = 1; first < size; first = place * ARITY + 1) {
            int child = first;
            int end = Math.min(first + ARITY, size);
            for (int other = first + 1; other < end; other++) {
                if (keys[other] < keys[child]) {
                    child = other;
                }
            }
            if (keys[child] >= key) {
                break;
            }
            put(place, nodes[child], keys[child]);
            place = child;
        }
        put(place, node, key);
    }

    private void put(int place, int node, double key) {
        nodes[place] = node;
        keys[place] = key;
        places[node] = place + 1;
    }
}

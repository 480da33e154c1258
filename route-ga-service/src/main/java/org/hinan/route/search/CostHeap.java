package org.hinan.route.search;

import java.util.Arrays;

/**
 * A binary min-heap of nodes by cost, in which a node may stand several times.
 *
 * <p>Which of two children is the lesser is a coin toss, and a wrong guess stalls the processor. Costs are therefore
 * kept as their bits, which are in the same order, and the lesser child is picked by arithmetic.
 */
final class CostHeap {

    // The root is at 1, so the children of a place are at twice that and the next. Place 0 holds the least key of all.
    private long[] keys = new long[64];
    private int[] nodes = new int[64];
    private int size;

    /** The bits of a cost of zero or more, with no sign on zero. */
    static long keyOf(double cost) {
        return Double.doubleToRawLongBits(cost) & Long.MAX_VALUE;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    int firstNode() {
        return nodes[1];
    }

    /** Infinity when the heap is empty. */
    double firstCost() {
        return size == 0 ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(keys[1]);
    }

    void add(int node, double cost) {
        if (++size == keys.length) {
            keys = Arrays.copyOf(keys, size * 2);
            nodes = Arrays.copyOf(nodes, size * 2);
        }
        siftUp(size, node, keyOf(cost));
    }

    /** The hole sinks all the way before the last entry fills it, since that entry mostly belongs at the bottom. */
    void removeFirst() {
        int last = size--;
        int hole = 1;
        for (int child = 2; child < last; child = 2 * hole) {
            child += (int) ((keys[child + 1] - keys[child]) >>> 63);
            keys[hole] = keys[child];
            nodes[hole] = nodes[child];
            hole = child;
        }
        if (hole < last) {
            siftUp(hole, nodes[last], keys[last]);
        }
    }

    private void siftUp(int hole, int node, long key) {
        int place = hole;
        while (keys[place >> 1] > key) {
            keys[place] = keys[place >> 1];
            nodes[place] = nodes[place >> 1];
            place >>= 1;
        }
        keys[place] = key;
        nodes[place] = node;
    }
}

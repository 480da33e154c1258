package org.hinan.route.search;

import java.util.Arrays;

/**
 * A binary min-heap of label numbers, ordered by a length and then by a risk. A label that heads straight for the goal
 * is usually the next to leave, so one that precedes all others waits in a place of its own, and is never sifted.
 */
final class LabelHeap {

    private static final int NONE = -1;

    private int[] labels = new int[64];
    private double[] lengths = new double[64];
    private double[] risks = new double[64];
    private int size;

    private int leader = NONE;
    private double leaderLength;
    private double leaderRisk;

    boolean isEmpty() {
        return leader == NONE && size == 0;
    }

    /** The risk under which the first label was added. */
    double firstRisk() {
        return leader == NONE ? risks[0] : leaderRisk;
    }

    void add(int label, double length, double risk) {
        boolean leads = leader == NONE
                ? size == 0 || precedes(length, risk, 0)
                : length < leaderLength || (length == leaderLength && risk < leaderRisk);
        if (!leads) {
            siftIn(label, length, risk);
            return;
        }
        if (leader != NONE) {
            siftIn(leader, leaderLength, leaderRisk);
        }
        leader = label;
        leaderLength = length;
        leaderRisk = risk;
    }

    int poll() {
        int first = leader == NONE ? siftOut() : leader;
        leader = NONE;
        return first;
    }

    private void siftIn(int label, double length, double risk) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, size * 2);
            lengths = Arrays.copyOf(lengths, size * 2);
            risks = Arrays.copyOf(risks, size * 2);
        }
        siftUp(size++, label, length, risk);
    }

    private void siftUp(int hole, int label, double length, double risk) {
        int place = hole;
        while (place > 0 && precedes(length, risk, (place - 1) >> 1)) {
            int parent = (place - 1) >> 1;
            put(place, labels[parent], lengths[parent], risks[parent]);
            place = parent;
        }
        put(place, label, length, risk);
    }

    /** Picks the lesser child by arithmetic, as {@link CostHeap} does. */
    private int siftOut() {
        int first = labels[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            long order = CostHeap.keyOf(lengths[child + 1]) - CostHeap.keyOf(lengths[child]);
            if (order == 0) {
                order = CostHeap.keyOf(risks[child + 1]) - CostHeap.keyOf(risks[child]);
            }
            child += (int) (order >>> 63);
            put(hole, labels[child], lengths[child], risks[child]);
            hole = child;
        }
        if (hole < size) {
            siftUp(hole, labels[size], lengths[size], risks[size]);
        }
        return first;
    }

    private boolean precedes(double length, double risk, int place) {
        return length < lengths[place] || (length == lengths[place] && risk < risks[place]);
    }

    private void put(int place, int label, double length, double risk) {
        labels[place] = label;
        lengths[place] = length;
        risks[place] = risk;
    }
}

package org.hinan.route.search;

import java.util.Arrays;

/** The partial routes of one search, by number. The arrays outlive it, since growing them costs a fifth of a search. */
final class Labels {

    private static final int FIRST_CAPACITY = 256;

    /** About 2 MB. A rare, huge search must not leave its memory in the pool. */
    private static final int MOST_KEPT = 65_536;

    private int[] nodes = new int[FIRST_CAPACITY];
    private int[] parents = new int[FIRST_CAPACITY];
    private int[] arcs = new int[FIRST_CAPACITY];
    private double[] lengths = new double[FIRST_CAPACITY];
    private double[] risks = new double[FIRST_CAPACITY];
    private int count;

    int count() {
        return count;
    }

    /** Where a label ends, or the complement ({@code ~}) of a goal's index for a finished route. */
    int node(int label) {
        return nodes[label];
    }

    /** The label that this one extends, or the complement of a start's index for a first label. */
    int parent(int label) {
        return parents[label];
    }

    int arc(int label) {
        return arcs[label];
    }

    double length(int label) {
        return lengths[label];
    }

    double risk(int label) {
        return risks[label];
    }

    /** Returns the new label's number. */
    int add(int node, int parent, int arc, double length, double risk) {
        if (count == nodes.length) {
            resize(count * 2);
        }
        nodes[count] = node;
        parents[count] = parent;
        arcs[count] = arc;
        lengths[count] = length;
        risks[count] = risk;
        return count++;
    }

    void clear() {
        count = 0;
        if (nodes.length > MOST_KEPT) {
            resize(MOST_KEPT);
        }
    }

    private void resize(int capacity) {
        nodes = Arrays.copyOf(nodes, capacity);
        parents = Arrays.copyOf(parents, capacity);
        arcs = Arrays.copyOf(arcs, capacity);
        lengths = Arrays.copyOf(lengths, capacity);
        risks = Arrays.copyOf(risks, capacity);
    }
}

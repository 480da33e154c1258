package org.hinan.route.search;

import java.util.Arrays;

/** A binary min-heap of label numbers, ordered by a length and then by a risk. */
final class LabelHeap {

    private int[] labels = new int[64];
    private double[] lengths = new double[64];
    private double[] risks = new double[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** The risk under which the first label was added. */
    double firstRisk() {
        return risks[0];
    }

    void add(int label, double length, double risk) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, size * 2);
            lengths = Arrays.copyOf(lengths, size * 2);
            risks = Arrays.copyOf(risks, size * 2);
        }
        int place = size++;
        while (place > 0 && precedes(length, risk, (place - 1) / 2)) {
            int parent = (place - 1) / 2;
            put(place, labels[parent], lengths[parent], risks[parent]);
            place = parent;
        }
        put(place, label, length, risk);
    }

    int poll() {
        int first = labels[0];
        size--;
        double length = lengths[size];
        double risk = risks[size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && precedes(lengths[child + 1], risks[child + 1], child)) {
                child++;
            }
            if (precedes(length, risk, child)) {
                break;
            }
            put(place, labels[child], lengths[child], risks[child]);
            place = child;
        }
        put(place, labels[size], length, risk);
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

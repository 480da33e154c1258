package org.hinan.restoration.model;

import java.util.stream.IntStream;

/** Union-find over an array, so that a fresh copy for each schedule costs next to nothing. */
final class DisjointSets {

    private final int[] parents;

    DisjointSets(int size) {
        this(IntStream.range(0, size).toArray());
    }

    private DisjointSets(int[] parents) {
        this.parents = parents;
    }

    DisjointSets copy() {
        return new DisjointSets(parents.clone());
    }

    int find(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    void join(int first, int second) {
        parents[find(first)] = find(second);
    }
}

package org.hinan.network.graph;

/** Union-find that can be reused without allocating. A set's root is its least member, so 0 is always a root. */
public final class DisjointSets {

    private final int[] parents;

    public DisjointSets(int size) {
        parents = new int[size];
        separateAll();
    }

    private DisjointSets(int[] parents) {
        this.parents = parents;
    }

    public DisjointSets copy() {
        return new DisjointSets(parents.clone());
    }

    public void separateAll() {
        for (int member = 0; member < parents.length; member++) {
            parents[member] = member;
        }
    }

    public void join(int first, int second) {
        int one = find(first);
        int other = find(second);
        parents[Math.max(one, other)] = Math.min(one, other);
    }

    /** The root of each member. The array is valid until the next change, and the caller must not write to it. */
    public int[] roots() {
        // No parent is greater than its child, so one pass upward settles them all.
        for (int member = 0; member < parents.length; member++) {
            parents[member] = parents[parents[member]];
        }
        return parents;
    }

    public int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}

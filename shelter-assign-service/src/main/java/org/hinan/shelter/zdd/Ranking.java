package org.hinan.shelter.zdd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Random;

/** Counts the sets of a family and numbers them, in one addition for each node. A uniform number gives a uniform set. */
public final class Ranking {
    private final Zdd zdd;
    private final int root;
    private final BigInteger[] counts;

    public Ranking(Zdd zdd, int root) {
        this.zdd = zdd;
        this.root = root;
        counts = new BigInteger[Math.max(root, Zdd.EMPTY_SET) + 1];
        counts[Zdd.NOTHING] = BigInteger.ZERO;
        counts[Zdd.EMPTY_SET] = BigInteger.ONE;
        for (int node = Zdd.EMPTY_SET + 1; node <= root; node++) {
            counts[node] = counts[zdd.without(node)].add(counts[zdd.with(node)]);
        }
    }

    /** The most that a node's count takes, in a family of up to 2 to the power of {@code bits} sets. */
    public static long bytesPerNode(double bits) {
        return 64 + (long) (bits / Byte.SIZE);
    }

    public BigInteger count() {
        return counts[root];
    }

    /** The variables of the set with a number from 0 to just under the count. */
    public int[] setAt(BigInteger rank) {
        IntArrayList variables = new IntArrayList();
        BigInteger left = rank;
        int node = root;
        while (node > Zdd.EMPTY_SET) {
            BigInteger skipped = counts[zdd.without(node)];
            if (left.compareTo(skipped) < 0) {
                node = zdd.without(node);
            } else {
                left = left.subtract(skipped);
                variables.add(zdd.variable(node));
                node = zdd.with(node);
            }
        }
        return variables.toIntArray();
    }

    /** One of the sets, each as likely as any other. There must be one. */
    public int[] draw(Random random) {
        if (root == Zdd.NOTHING) {
            throw new IllegalStateException("The family has no set to draw.");
        }
        BigInteger rank;
        do {
            rank = new BigInteger(count().bitLength(), random);
        } while (rank.compareTo(count()) >= 0);
        return setAt(rank);
    }
}

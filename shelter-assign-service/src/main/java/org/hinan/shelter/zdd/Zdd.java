package org.hinan.shelter.zdd;

/**
 * Families of sets of variables, as a reduced zero-suppressed decision diagram (Minato, 1993).
 *
 * <p>A node stands for the sets of its {@code without} child, together with those of its {@code with} child once the
 * node's variable is added to each. Variables rise along every path. Equal families are the same node, and a node's
 * number is higher than its children's, so one pass in order of number sees children first.
 */
public final class Zdd {
    /** The family with no set. */
    public static final int NOTHING = 0;

    /** The family whose one set is empty. */
    public static final int EMPTY_SET = 1;

    public static final long BYTES_PER_NODE = KeyTable.bytesPerKey(2);

    private static final int TERMINAL = Integer.MAX_VALUE;

    private final KeyTable nodes = new KeyTable(2);
    private final long[] key = new long[2];

    public Zdd() {
        intern(TERMINAL, NOTHING, NOTHING);
        intern(TERMINAL, EMPTY_SET, EMPTY_SET);
    }

    /** The node for a family. The variable must be lower than any in its children. */
    public int node(int variable, int without, int with) {
        if (variable >= variable(without) || variable >= variable(with)) {
            throw new IllegalArgumentException("Variable " + variable + " is out of order.");
        }
        return with == NOTHING ? without : intern(variable, without, with);
    }

    private int intern(int variable, int without, int with) {
        key[0] = variable;
        key[1] = (long) without << Integer.SIZE | with;
        return nodes.intern(key);
    }

    /** The number of nodes, with the two terminals. */
    public int size() {
        return nodes.size();
    }

    public int variable(int node) {
        return (int) nodes.word(node, 0);
    }

    public int without(int node) {
        return (int) (nodes.word(node, 1) >>> Integer.SIZE);
    }

    public int with(int node) {
        return (int) nodes.word(node, 1);
    }
}

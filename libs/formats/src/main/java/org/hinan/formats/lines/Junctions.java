package org.hinan.formats.lines;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;

/** Finds the nodes that roads share, and cuts roads there. Linear in the number of nodes. */
public final class Junctions {

    private final LongSet seen = new LongOpenHashSet();
    private final LongSet cuts = new LongOpenHashSet();

    public void add(Stretch stretch) {
        for (long node : stretch.nodes()) {
            if (!seen.add(node)) {
                cuts.add(node);
            }
        }
    }

    /** Has roads cut at a node even if only one passes it. */
    public void cutAt(long node) {
        cuts.add(node);
    }

    /** Whether any road added so far passes a node. */
    public boolean touches(long node) {
        return seen.contains(node);
    }

    /** The pieces of a stretch between its junctions, in order. Each has the stretch's id, a hyphen and its number. */
    public List<Stretch> cut(Stretch stretch, int firstNumber) {
        List<Stretch> pieces = new ArrayList<>();
        long[] nodes = stretch.nodes();
        int start = 0;
        for (int i = 1; i < nodes.length; i++) {
            if (i == nodes.length - 1 || cuts.contains(nodes[i])) {
                pieces.add(stretch.part(stretch.id() + "-" + (firstNumber + pieces.size()), start, i));
                start = i;
            }
        }
        return pieces;
    }
}

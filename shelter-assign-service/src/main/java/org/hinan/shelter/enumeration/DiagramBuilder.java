package org.hinan.shelter.enumeration;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.zdd.KeyTable;
import org.hinan.shelter.zdd.Zdd;

/**
 * Builds the diagram of exact covers: one valid set for each shelter, with each district in just one of them.
 *
 * <p>It takes the shelters in turn, depth first. All that later shelters need to know of earlier ones is which undecided
 * districts are taken, so the result for each such state is worked out once. The work is the number of states times the
 * sets that fit each.
 */
final class DiagramBuilder {
    private final Zdd zdd;
    private final Allowance allowance;
    private final Level[] levels;
    private final int words;

    /** Pairs of a variable and its child, for the states on the present path. */
    private final IntArrayList pending = new IntArrayList();

    private long stateBytes;

    /** One shelter's sets, the states met just after it, and room to work in. */
    private static final class Level {
        private final ValidSets sets;
        private final int firstVariable;
        private final Stranding stranding;

        /** The districts for which this is the last shelter. */
        private final long[] closing;

        private final KeyTable states;
        private final IntArrayList nodeOfState = new IntArrayList();
        private final long[] due;
        private final long[] after;

        Level(ValidSets sets, int firstVariable, Stranding stranding, long[] closing) {
            this.sets = sets;
            this.firstVariable = firstVariable;
            this.stranding = stranding;
            this.closing = closing;
            states = new KeyTable(closing.length);
            due = new long[closing.length];
            after = new long[closing.length];
        }
    }

    DiagramBuilder(Zdd zdd, Options options, Sweep sweep, List<ValidSets> sets, Allowance allowance) {
        this.zdd = zdd;
        this.allowance = allowance;
        words = sweep.words();
        levels = new Level[sweep.levels()];
        int variables = 0;
        for (int index = 0; index < levels.length; index++) {
            int level = index;
            long[] closing = sweep.setOf(
                    IntStream.of(sweep.districtsAt(level)).filter(district -> sweep.lastLevel(district) == level));
            levels[level] =
                    new Level(sets.get(level), variables, new Stranding(options, sweep, level, allowance), closing);
            variables += sets.get(level).count();
        }
    }

    /** The root. The variables number the sets level by level, and a shelter that takes nobody adds none. */
    int build() {
        int root = node(0, new long[words]);
        allowance.giveBack(stateBytes);
        return root;
    }

    private int node(int depth, long[] covered) {
        if (depth == levels.length) {
            return Zdd.EMPTY_SET;
        }
        Level level = levels[depth];
        for (int word = 0; word < words; word++) {
            level.due[word] = level.closing[word] & ~covered[word];
        }
        int base = pending.size();
        int node = Zdd.NOTHING;
        int set = level.sets.nextFitting(0, covered, level.due);
        for (; set < level.sets.count(); set = level.sets.nextFitting(set + 1, covered, level.due)) {
            int child = child(depth, covered, set);
            if (level.sets.isEmpty(set)) {
                node = child;
            } else if (child != Zdd.NOTHING) {
                pending.add(level.firstVariable + set);
                pending.add(child);
            }
        }
        allowance.work(level.sets.count());
        while (pending.size() > base) {
            int child = pending.popInt();
            int before = zdd.size();
            node = zdd.node(pending.popInt(), node, child);
            allowance.take((zdd.size() - before) * Zdd.BYTES_PER_NODE);
        }
        return node;
    }

    private int child(int depth, long[] covered, int set) {
        Level level = levels[depth];
        for (int word = 0; word < words; word++) {
            level.after[word] = (covered[word] | level.sets.word(set, word)) & ~level.closing[word];
        }
        int known = level.states.find(level.after);
        if (known != KeyTable.ABSENT) {
            return level.nodeOfState.getInt(known);
        }
        if (level.stranding.strandsAny(level.after)) {
            return Zdd.NOTHING;
        }
        int node = node(depth + 1, level.after);
        long bytes = KeyTable.bytesPerKey(words) + 2 * Integer.BYTES;
        allowance.take(bytes);
        stateBytes += bytes;
        level.states.intern(level.after);
        level.nodeOfState.add(node);
        return node;
    }
}

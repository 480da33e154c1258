package org.hinan.shelter.enumeration;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hinan.shelter.districts.Options;

/**
 * The sets of districts that one shelter could take: each fits, and holds whatever its members need, and every
 * district that has no other option.
 *
 * <p>They are listed by reverse search. A set's children each add one later district with all that it needs, and a child
 * that would bring in an earlier district belongs to another parent. So each set is met once, in O(k²) steps for k
 * districts, with no record of those seen. The sets are kept in that tree's preorder, from the smallest, so that a
 * search can skip all the supersets below a set at once.
 */
final class ValidSets {
    private final Options options;
    private final int shelter;
    private final Allowance allowance;
    private final Sweep sweep;
    private final int words;
    private final int[] districts;
    private final LongArrayList members = new LongArrayList();

    /** For each set, the union of all those in its subtree. */
    private final LongArrayList reach = new LongArrayList();

    private final IntArrayList subtreeEnd = new IntArrayList();
    private final DoubleArrayList metres = new DoubleArrayList();
    private final LongArrayList persons = new LongArrayList();

    /** A set on the path from the root, and the place among the districts of the next that it will try to add. */
    private static final class Visit {
        private final int set;
        private int next;

        Visit(int set, int next) {
            this.set = set;
            this.next = next;
        }
    }

    ValidSets(Options options, Sweep sweep, int level, Allowance allowance) {
        this.options = options;
        this.allowance = allowance;
        this.sweep = sweep;
        words = sweep.words();
        districts = sweep.districtsAt(level);
        shelter = sweep.shelterAt(level);
        int[][] needs = new int[districts.length][];
        for (int place = 0; place < needs.length; place++) {
            needs[place] = options.needs(districts[place], shelter);
            allowance.take((long) Integer.BYTES * needs[place].length);
        }
        Deque<Visit> path = new ArrayDeque<>();
        int[] bound = Stream.of(needs)
                .filter(needed -> sweep.hasOneOption(needed[0]))
                .flatMapToInt(IntStream::of)
                .toArray();
        grow(new long[words], 0, 0, bound).ifPresent(set -> path.push(new Visit(set, 0)));
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (visit.next == districts.length) {
                path.pop();
                close(visit.set, path.isEmpty() ? visit.set : path.element().set);
                continue;
            }
            int[] needed = needs[visit.next++];
            allowance.work(needed.length);
            if (isChild(visit.set, needed)) {
                long[] parent = Arrays.copyOfRange(members.elements(), visit.set * words, (visit.set + 1) * words);
                grow(parent, metres(visit.set), persons(visit.set), needed)
                        .ifPresent(set -> path.push(new Visit(set, visit.next)));
            }
        }
    }

    private boolean isChild(int set, int[] needed) {
        if (holds(set, needed[0])) {
            return false;
        }
        for (int district : needed) {
            if (district < needed[0] && !holds(set, district)) {
                return false;
            }
        }
        return true;
    }

    /** Adds districts to a copy of a set, and stores it if it fits. */
    private OptionalInt grow(long[] set, double setMetres, long setPersons, int[] needed) {
        long load = setPersons;
        double total = setMetres;
        for (int district : needed) {
            if (!sweep.holds(set, 0, district)) {
                sweep.flip(set, district);
                load += options.ward().population(district);
                total += options.ward().metres(district, shelter);
            }
        }
        if (load > options.mostPersons(shelter)) {
            return OptionalInt.empty();
        }
        // Twice the bytes stored, since the lists grow in steps.
        allowance.takeSet(2 * (2L * words * Long.BYTES + 20));
        return OptionalInt.of(add(set, total, load));
    }

    private int add(long[] set, double total, long load) {
        members.addElements(members.size(), set);
        reach.addElements(reach.size(), set);
        metres.add(total);
        persons.add(load);
        subtreeEnd.add(0);
        return count() - 1;
    }

    private void close(int set, int parent) {
        subtreeEnd.set(set, count());
        for (int word = 0; word < words; word++) {
            reach.elements()[parent * words + word] |= reach.elements()[set * words + word];
        }
    }

    int count() {
        return subtreeEnd.size();
    }

    /**
     * The first set from a number on that has nothing of {@code covered} and all of {@code due}, or {@link #count} if there
     * is none.
     */
    int nextFitting(int from, long[] covered, long[] due) {
        long[] sets = members.elements();
        long[] unions = reach.elements();
        int set = from;
        while (set < count()) {
            long hopeless = 0;
            long missing = 0;
            for (int word = 0; word < words; word++) {
                hopeless |= (sets[set * words + word] & covered[word]) | (due[word] & ~unions[set * words + word]);
                missing |= due[word] & ~sets[set * words + word];
            }
            if (hopeless == 0 && missing == 0) {
                break;
            }
            set = hopeless == 0 ? set + 1 : subtreeEnd.getInt(set);
        }
        return set;
    }

    boolean isEmpty(int set) {
        return set == 0
                && LongStream.of(Arrays.copyOf(members.elements(), words)).allMatch(word -> word == 0);
    }

    long word(int set, int word) {
        return members.elements()[set * words + word];
    }

    double metres(int set) {
        return metres.getDouble(set);
    }

    long persons(int set) {
        return persons.getLong(set);
    }

    IntStream districtsIn(int set) {
        return IntStream.of(districts).filter(district -> holds(set, district));
    }

    private boolean holds(int set, int district) {
        return sweep.holds(members.elements(), set * words, district);
    }
}

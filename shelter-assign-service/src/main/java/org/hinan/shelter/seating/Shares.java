package org.hinan.shelter.seating;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.Stream;

/** Who is where while parties may split. A share is some of one party's persons in one shelter. Once empty, it stays so. */
final class Shares {

    static final int NONE = -1;

    private final IntArrayList parties = new IntArrayList();
    private final IntArrayList shelters = new IntArrayList();
    private final IntArrayList persons = new IntArrayList();
    private final DoubleArrayList costs = new DoubleArrayList();

    /** The shares of one party form a list, from {@link #newest} and on through this. */
    private final IntArrayList older = new IntArrayList();

    private final int[] newest;
    private final IntArrayList[] members;

    Shares(int partyCount, int shelterCount) {
        newest = new int[partyCount];
        Arrays.fill(newest, NONE);
        members = Stream.generate(IntArrayList::new).limit(shelterCount).toArray(IntArrayList[]::new);
    }

    int count() {
        return parties.size();
    }

    int party(int share) {
        return parties.getInt(share);
    }

    int shelter(int share) {
        return shelters.getInt(share);
    }

    int persons(int share) {
        return persons.getInt(share);
    }

    /** What each of its persons costs where they are. */
    double cost(int share) {
        return costs.getDouble(share);
    }

    /** Puts persons in a shelter. Returns their new share, or {@link #NONE} if they joined others of their party. */
    int add(int party, int shelter, int count, double cost) {
        for (int share = newest[party]; share != NONE; share = older.getInt(share)) {
            if (shelter(share) == shelter && persons(share) > 0) {
                persons.set(share, persons(share) + count);
                return NONE;
            }
        }
        int share = count();
        parties.add(party);
        shelters.add(shelter);
        persons.add(count);
        costs.add(cost);
        int previous = newest[party];
        older.add(previous != NONE && persons(previous) == 0 ? older.getInt(previous) : previous);
        newest[party] = share;
        members[shelter].add(share);
        return share;
    }

    void remove(int share, int count) {
        persons.set(share, persons(share) - count);
    }

    /** The shares that a shelter has had, of which some may be empty by now. */
    IntArrayList in(int shelter) {
        return members[shelter];
    }

    /** The largest share of a party that has been placed. */
    int largest(int party) {
        int largest = newest[party];
        for (int share = largest; share != NONE; share = older.getInt(share)) {
            if (persons(share) > persons(largest)) {
                largest = share;
            }
        }
        return largest;
    }
}

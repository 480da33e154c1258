package org.hinan.shelter.enumeration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hinan.shelter.districts.Options;

/**
 * The shelters in order, one to a level, and a bit for each district while it is undecided. A decided district hands its
 * bit on, so a set of districts is as long as the widest level needs, however many districts there are.
 */
final class Sweep {
    private final int[] shelters;
    private final int[][] districts;
    private final int[] firstLevel;
    private final int[] lastLevel;
    private final int[] bitOf;
    private final int words;

    /** Every district must have an option. */
    Sweep(Options options, int[] order) {
        shelters = order;
        districts = IntStream.of(order).mapToObj(options::districtsOf).toArray(int[][]::new);
        firstLevel = new int[options.ward().districts()];
        lastLevel = new int[firstLevel.length];
        bitOf = new int[firstLevel.length];
        Arrays.fill(firstLevel, order.length);
        for (int level = 0; level < order.length; level++) {
            for (int district : districts[level]) {
                firstLevel[district] = Math.min(firstLevel[district], level);
                lastLevel[district] = level;
            }
        }
        words = dealBits() / Long.SIZE + 1;
    }

    /** Returns the highest bit. */
    private int dealBits() {
        BitSet taken = new BitSet();
        int highest = 0;
        for (int level = 0; level < shelters.length; level++) {
            for (int district : districts[level]) {
                if (firstLevel[district] == level) {
                    bitOf[district] = taken.nextClearBit(0);
                    taken.set(bitOf[district]);
                    highest = Math.max(highest, bitOf[district]);
                }
            }
            for (int district : districts[level]) {
                taken.set(bitOf[district], lastLevel[district] > level);
            }
        }
        return highest;
    }

    int levels() {
        return shelters.length;
    }

    /** The longs in a set of districts. */
    int words() {
        return words;
    }

    int shelterAt(int level) {
        return shelters[level];
    }

    /** The districts that could have a level's shelter. */
    int[] districtsAt(int level) {
        return districts[level];
    }

    int lastLevel(int district) {
        return lastLevel[district];
    }

    boolean hasOneOption(int district) {
        return firstLevel[district] == lastLevel[district];
    }

    /** Whether a district has a shelter up to a level and another after it, and so keeps its bit past that level. */
    boolean isUndecidedAfter(int district, int level) {
        return firstLevel[district] <= level && level < lastLevel[district];
    }

    /** The set of some districts, which must all hold their bits at one level. */
    long[] setOf(IntStream some) {
        long[] set = new long[words];
        some.forEach(district -> flip(set, district));
        return set;
    }

    void flip(long[] set, int district) {
        set[bitOf[district] / Long.SIZE] ^= 1L << bitOf[district];
    }

    /** Whether the set that starts at an index of an array holds a district. */
    boolean holds(long[] sets, int start, int district) {
        return (sets[start + bitOf[district] / Long.SIZE] & 1L << bitOf[district]) != 0;
    }
}

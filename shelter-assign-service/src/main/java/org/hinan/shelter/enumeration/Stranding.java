package org.hinan.shelter.enumeration;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hinan.shelter.districts.Options;

/** Spots, after one level, a district whose way to every later shelter leads through a district that has been taken. */
final class Stranding {
    private final int words;

    /** For each district at risk, its own bit and then, for each later shelter, the undecided districts that it needs. */
    private final LongArrayList sets = new LongArrayList();

    /** Where each district's sets end. */
    private final IntArrayList ends = new IntArrayList();

    Stranding(Options options, Sweep sweep, int level, Allowance allowance) {
        words = sweep.words();
        for (int district = 0; district < options.ward().districts(); district++) {
            if (sweep.lastLevel(district) > level) {
                watch(district, options, sweep, level, allowance);
            }
        }
    }

    private void watch(int district, Options options, Sweep sweep, int level, Allowance allowance) {
        LongArrayList own = LongArrayList.wrap(
                sweep.setOf(IntStream.of(district).filter(same -> sweep.isUndecidedAfter(same, level))));
        for (int later = sweep.lastLevel(district); later > level; later--) {
            if (options.has(district, sweep.shelterAt(later))) {
                int[] needed = options.needs(district, sweep.shelterAt(later));
                allowance.work(needed.length);
                long[] needs =
                        sweep.setOf(IntStream.of(needed).skip(1).filter(other -> sweep.isUndecidedAfter(other, level)));
                if (LongStream.of(needs).allMatch(word -> word == 0)) {
                    return;
                }
                own.addElements(own.size(), needs);
            }
        }
        allowance.take(2L * Long.BYTES * own.size());
        sets.addAll(own);
        ends.add(sets.size());
    }

    boolean strandsAny(long[] covered) {
        int start = 0;
        for (int index = 0; index < ends.size(); index++) {
            int end = ends.getInt(index);
            if (!meets(start, covered)) {
                int way = start + words;
                while (way < end && meets(way, covered)) {
                    way += words;
                }
                if (way == end) {
                    return true;
                }
            }
            start = end;
        }
        return false;
    }

    private boolean meets(int start, long[] covered) {
        long common = 0;
        for (int word = 0; word < words; word++) {
            common |= sets.elements()[start + word] & covered[word];
        }
        return common != 0;
    }
}

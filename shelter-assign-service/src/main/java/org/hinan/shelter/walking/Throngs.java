package org.hinan.shelter.walking;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hinan.network.town.Party;

/**
 * Rows of people, with each that is too large to stay together cut into parts. A part keeps the id of its row, and the
 * parts of a row follow one another.
 *
 * @param rowOf by part, the index of its row
 */
public record Throngs(List<Party> parts, int[] rowOf) {

    /** A row of more persons than this is a crowd, and not a party. */
    public static final int LARGEST_PARTY = 50;

    /** A part is one person, unless all the crowds together would then make more parts than this. */
    private static final int MOST_PARTS = 5_000;

    /** Every row as one part, whatever its size. */
    public static Throngs whole(List<Party> rows) {
        return new Throngs(rows, IntStream.range(0, rows.size()).toArray());
    }

    public static Throngs cut(List<Party> rows) {
        long persons =
                rows.stream().filter(Throngs::isCrowd).mapToLong(Party::size).sum();
        if (persons == 0) {
            return whole(rows);
        }
        long each = (persons + MOST_PARTS - 1) / MOST_PARTS;
        List<Party> parts = new ArrayList<>();
        IntArrayList rowOf = new IntArrayList();
        for (int index = 0; index < rows.size(); index++) {
            Party row = rows.get(index);
            int largest = isCrowd(row) ? (int) Math.min(each, row.size()) : row.size();
            for (int left = row.size(); left > 0; left -= largest) {
                parts.add(row.part(row.id(), Math.min(left, largest)));
                rowOf.add(index);
            }
        }
        return new Throngs(parts, rowOf.toIntArray());
    }

    /** How many rows have a part that passes a test. */
    public long rows(IntPredicate test) {
        return IntStream.range(0, rowOf.length)
                .filter(test)
                .map(part -> rowOf[part])
                .distinct()
                .count();
    }

    public static boolean isCrowd(Party row) {
        return row.size() > LARGEST_PARTY;
    }
}

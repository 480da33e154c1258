package org.hinan.formats.values;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Collects warnings. What happens many times becomes one warning, with a count and an example. */
public final class Warnings {

    private static final int ROWS_SHOWN = 20;

    private record Tally(int count, String first) {}

    private final List<String> sentences = new ArrayList<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Map<String, IntList> flagged = new LinkedHashMap<>();

    public void add(String sentence) {
        sentences.add(sentence);
    }

    /**
     * Counts one more case.
     *
     * @param what such as "Footprints that were repaired"
     * @param where such as "row 14"
     */
    public void count(String what, String where) {
        tallies.merge(what, new Tally(1, where), (old, one) -> new Tally(old.count() + 1, old.first()));
    }

    /** Counts one more case, and names its row if it is among the first. */
    public void flagRow(String what, int row) {
        flagged.computeIfAbsent(what, unused -> new IntArrayList()).add(row);
    }

    private static String describe(String what, IntList rows) {
        String shown =
                rows.intStream().limit(ROWS_SHOWN).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        return "%s: %d (%s %s%s)."
                .formatted(
                        what,
                        rows.size(),
                        rows.size() == 1 ? "row" : "rows",
                        shown,
                        rows.size() > ROWS_SHOWN ? " and more" : "");
    }

    public List<String> list() {
        List<String> all = new ArrayList<>(sentences);
        tallies.forEach((what, tally) -> all.add("%s: %d (first: %s).".formatted(what, tally.count(), tally.first())));
        flagged.forEach((what, rows) -> all.add(describe(what, rows)));
        return List.copyOf(all);
    }
}

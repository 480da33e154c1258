package org.hinan.formats.values;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects warnings. What happens many times becomes one warning, with a count and an example. */
public final class Warnings {

    private record Tally(int count, String first) {}

    private final List<String> sentences = new ArrayList<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();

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

    public List<String> list() {
        List<String> all = new ArrayList<>(sentences);
        tallies.forEach((what, tally) -> all.add("%s: %d (first: %s).".formatted(what, tally.count(), tally.first())));
        return List.copyOf(all);
    }
}

package org.hinan.formats.layers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.hinan.formats.values.Texts;

/** Hands out the ids of one layer. One that it makes up never takes an id that any row states. */
final class UniqueIds {

    private static final int SUFFIX_ROOM = 10;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffixes = new HashMap<>();

    /** Keeps an id for the row that states it. All are reserved before any is made up. */
    void reserve(String id) {
        taken.add(id);
    }

    /** The wish itself if it is free, else the wish with {@code -2}, {@code -3} and so on. */
    String fresh(String wish) {
        String stem = Texts.cut(wish, Texts.MAX_ID_LENGTH - SUFFIX_ROOM);
        String id = wish.length() <= Texts.MAX_ID_LENGTH ? wish : stem;
        while (!taken.add(id)) {
            id = stem + "-" + (lastSuffixes.merge(stem, 1, Integer::sum) + 1);
        }
        return id;
    }
}

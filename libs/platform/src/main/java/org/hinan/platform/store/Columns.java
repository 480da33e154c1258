package org.hinan.platform.store;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.town.Mode;

/** Small sets as single columns. */
final class Columns {

    private static final List<Set<Mode>> MODE_SETS = IntStream.range(0, 1 << Mode.values().length)
            .mapToObj(bits -> Collections.unmodifiableSet(Arrays.stream(Mode.values())
                    .filter(mode -> (bits & bit(mode)) != 0)
                    .collect(Collectors.<Mode, Set<Mode>>toCollection(() -> EnumSet.noneOf(Mode.class)))))
            .toList();

    private Columns() {}

    private static int bit(Mode mode) {
        return switch (mode) {
            case WALK -> 1;
            case WHEELCHAIR -> 2;
            case DRIVE -> 4;
        };
    }

    static int bits(Set<Mode> modes) {
        return modes.stream().mapToInt(Columns::bit).sum();
    }

    static Set<Mode> modes(int bits) {
        return MODE_SETS.get(bits);
    }

    static List<String> words(String joined) {
        return joined.isEmpty() ? List.of() : List.of(joined.split(",", -1));
    }
}

package org.hinan.formats.values;

import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts an address together from its parts. */
public final class Addresses {

    private Addresses() {}

    /**
     * The address, or null if the parts give no more than a town. One with no street is in the Japanese order, largest first.
     *
     * @param part the text under a name that follows {@code addr:} in OpenStreetMap, or the empty string
     */
    public static @Nullable String of(UnaryOperator<String> part) {
        if (!part.apply("street").isEmpty()) {
            String house = joined(" ", part, "housenumber", "street");
            return Texts.name(part.apply("city").isEmpty() ? house : house + ", " + part.apply("city"));
        }
        String locality = joined("", part, "quarter", "neighbourhood");
        return locality.isEmpty()
                ? null
                : Texts.name(joined("", part, "province", "county", "city", "suburb")
                        + locality
                        + joined("-", part, "block_number", "housenumber"));
    }

    private static String joined(String separator, UnaryOperator<String> part, String... names) {
        return Stream.of(names).map(part).filter(text -> !text.isEmpty()).collect(Collectors.joining(separator));
    }
}

package org.hinan.formats.rows;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which columns hold which field.
 *
 * @param headers by field name
 * @param byLabel the fields that were found by a label in their values, under a header that says nothing of them
 * @param unread the headers that no field took
 */
public record Columns(Map<String, List<String>> headers, Set<String> byLabel, List<String> unread) {

    /** Matches headers to fields, with the help of the first rows. It asks where two columns fit one field. */
    public static Columns match(Vocabulary vocabulary, List<String> headers, List<Row> sample) {
        return new Matching(vocabulary, headers, sample).columns();
    }

    public boolean has(Field field) {
        return headers.containsKey(field.name());
    }

    /** Whether each coordinate has a column of its own. */
    public boolean hasAxes() {
        return has(Field.LON) && has(Field.LAT);
    }

    public List<String> of(Field field) {
        return headers.getOrDefault(field.name(), List.of());
    }

    /** The header of each field, or its several headers with a plus between. */
    public Map<String, String> mapping() {
        Map<String, String> mapping = new LinkedHashMap<>();
        headers.forEach((field, all) -> mapping.put(field, String.join(" + ", all)));
        return Collections.unmodifiableMap(mapping);
    }

    Columns withAxesExchanged() {
        Map<String, List<String>> exchanged = new LinkedHashMap<>(headers);
        exchanged.put(Field.LON.name(), of(Field.LAT));
        exchanged.put(Field.LAT.name(), of(Field.LON));
        return new Columns(exchanged, byLabel, unread);
    }
}

package org.hinan.formats.rows;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hinan.formats.values.Numbers;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;

/** The fields of a layer with the user's own choices, by which a table's header is found and its columns matched. */
public final class Vocabulary {

    private static final Set<String> PAIR_HEADERS =
            Set.of("wkt", "point", "緯度経度", "経度緯度", "latlon", "latlng", "lonlat");

    private final List<Field> fields;
    private final Map<String, String> chosen;
    private final Map<String, List<String>> aliases = new HashMap<>();

    /** The user's choices come first. An empty header leaves the field unread. */
    public Vocabulary(List<Field> fields, Map<String, String> chosen) {
        this.fields = fields;
        this.chosen = chosen;
        fields.forEach(field -> aliases.put(
                field.name(), field.headers().stream().map(Header::keyOf).toList()));
        for (String name : chosen.keySet()) {
            if (!aliases.containsKey(name)) {
                throw new BadInputException("%s names no field of this layer. The fields are: %s."
                        .formatted(
                                Texts.quote("column." + name),
                                fields.stream().map(Field::name).collect(Collectors.joining(", "))));
            }
        }
    }

    /** How many of the fields some cells could be the headers of. */
    public int countKnown(List<String> cells) {
        List<Header> headers = headersAmong(cells);
        return (int) fields.stream().filter(field -> isAmong(field, headers)).count();
    }

    /** Whether some headers could give a position. */
    public boolean hasPosition(List<String> cells) {
        List<Header> headers = headersAmong(cells);
        return fields.contains(Field.LON)
                && ((isAmong(Field.LON, headers) && isAmong(Field.LAT, headers))
                        || headers.stream().anyMatch(Vocabulary::namesPair));
    }

    private static boolean namesPair(Header header) {
        return PAIR_HEADERS.contains(header.bareKey());
    }

    private static List<Header> headersAmong(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty() && cell.length() <= Texts.MAX_NAME_LENGTH && !Numbers.isNumber(cell))
                .map(Header::of)
                .toList();
    }

    private boolean isAmong(Field field, List<Header> headers) {
        String wanted = Header.keyOf(chosen.getOrDefault(field.name(), ""));
        return headers.stream()
                .anyMatch(header -> fit(header, field) != Header.Fit.NONE
                        || (!wanted.isEmpty() && header.key().equals(wanted)));
    }

    Header.Fit fit(Header header, Field field) {
        return header.fit(field, requireNonNull(aliases.get(field.name())));
    }

    /** The place of a header among the field's own, the likeliest first. */
    int rank(Header header, Field field) {
        return requireNonNull(aliases.get(field.name())).indexOf(header.key());
    }

    List<Field> fields() {
        return fields;
    }

    Map<String, String> chosen() {
        return chosen;
    }
}

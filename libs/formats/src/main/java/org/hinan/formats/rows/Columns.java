package org.hinan.formats.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Which column holds which field.
 *
 * @param mapping header by field name
 * @param unread the headers that no field took
 */
public record Columns(Map<String, String> mapping, List<String> unread) {

    private static final Pattern SPACING = Pattern.compile("[\\s_-]");

    /**
     * Matches headers to fields, whatever their case, width and spacing.
     *
     * @param chosen the user's own choices, which come first; an empty header leaves the field unread
     */
    public static Columns match(List<Field> fields, List<String> headers, Map<String, String> chosen) {
        List<String> names = fields.stream().map(Field::name).toList();
        Map<String, String> settled = new HashMap<>();
        chosen.forEach((field, header) -> {
            if (!names.contains(field)) {
                throw new BadInputException("%s names no field of this layer. The fields are: %s."
                        .formatted(Texts.quote("column." + field), String.join(", ", names)));
            }
            if (!header.isBlank()) {
                settled.put(field, chosenHeader(field, header, headers));
            }
        });
        List<String> free = new ArrayList<>(headers);
        free.removeAll(settled.values());
        Map<String, String> mapping = new LinkedHashMap<>();
        for (Field field : fields) {
            String header = chosen.containsKey(field.name()) ? settled.get(field.name()) : find(field, free);
            if (header != null) {
                mapping.put(field.name(), header);
                free.remove(header);
            }
        }
        free.removeIf(String::isEmpty);
        return new Columns(Collections.unmodifiableMap(mapping), List.copyOf(free));
    }

    public boolean has(Field field) {
        return mapping.containsKey(field.name());
    }

    private static String chosenHeader(String field, String wanted, List<String> headers) {
        String header =
                Collections.frequency(headers, wanted) == 1 ? wanted : find(new Field(field, List.of(wanted)), headers);
        if (header == null) {
            throw new BadInputException("'column.%s' is %s, but the file has no such column. It has: %s."
                    .formatted(field, Texts.quote(wanted), Texts.quoteAll(headers)));
        }
        return header;
    }

    private static @Nullable String find(Field field, List<String> headers) {
        for (String alias : field.headers()) {
            String wanted = key(alias);
            List<String> found = headers.stream()
                    .filter(header -> key(header).equals(wanted))
                    .toList();
            if (found.size() > 1) {
                throw new BadInputException(
                        "The columns %s could each be '%s'. Give them different headers, and choose with 'column.%s'."
                                .formatted(Texts.quoteAll(found), field.name(), field.name()));
            }
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        return null;
    }

    private static String key(String header) {
        return SPACING.matcher(Texts.fold(header)).replaceAll("");
    }
}

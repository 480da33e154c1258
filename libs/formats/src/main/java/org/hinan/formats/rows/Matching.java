package org.hinan.formats.rows;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;

/**
 * Matches a file's columns to a layer's fields. A header that is a field's own comes first, then one that is so but for
 * its brackets, then one with a telling part and suitable values, and last a column whose values carry their own label.
 */
final class Matching {

    private final Vocabulary vocabulary;
    private final List<Header> headers;
    private final List<Row> sample;
    private final Map<String, List<String>> found = new HashMap<>();
    private final Map<Header, List<String>> valuesByHeader = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<String> shared = new HashSet<>();
    private final Set<String> byLabel = new HashSet<>();

    Matching(Vocabulary vocabulary, List<String> headers, List<Row> sample) {
        this.vocabulary = vocabulary;
        this.headers =
                headers.stream().filter(text -> !text.isEmpty()).map(Header::of).toList();
        this.sample = sample;
    }

    Columns columns() {
        vocabulary
                .chosen()
                .forEach((field, wanted) ->
                        found.put(field, wanted.isBlank() ? List.of() : List.of(chosenHeader(field, wanted))));
        found.values().forEach(taken::addAll);
        for (Header.Fit fit : Header.Fit.values()) {
            for (Field field : vocabulary.fields()) {
                if (field.rivals() != Field.Rivals.ALL && !found.containsKey(field.name())) {
                    takeOne(field, fit);
                } else if (fit == Header.Fit.TELLING && !found.containsKey(field.name())) {
                    takeAll(field);
                }
            }
        }
        Map<String, List<String>> inOrder = new LinkedHashMap<>();
        vocabulary.fields().stream()
                .filter(field -> !found.getOrDefault(field.name(), List.of()).isEmpty())
                .forEach(field -> inOrder.put(field.name(), found.get(field.name())));
        List<String> unread = headers.stream()
                .map(Header::text)
                .filter(text -> !taken.contains(text) && !shared.contains(text))
                .toList();
        return new Columns(inOrder, byLabel, unread);
    }

    private void takeOne(Field field, Header.Fit fit) {
        List<Header> fitting = headers.stream()
                .filter(header -> !taken.contains(header.text()) && suits(header, field, fit))
                .sorted(Comparator.comparingInt(header -> vocabulary.rank(header, field)))
                .toList();
        List<Header> filled =
                fitting.stream().filter(header -> !values(header).isEmpty()).toList();
        List<Header> best = filled.isEmpty() ? fitting : filled;
        if (best.isEmpty()) {
            return;
        }
        Header first = best.get(0);
        List<Header> rivals = best.stream()
                .filter(header -> vocabulary.rank(header, field) == vocabulary.rank(first, field))
                .toList();
        if (fit == Header.Fit.BARE && field.rivals() == Field.Rivals.ASK_DESPITE_BRACKETS && !filled.isEmpty()) {
            rivals = headers.stream()
                    .filter(header -> filled.contains(header)
                            || (!taken.contains(header.text()) && suits(header, field, Header.Fit.TELLING)))
                    .toList();
        }
        if (field.rivals() != Field.Rivals.FIRST
                && rivals.stream().map(this::values).distinct().count() > 1) {
            throw new BadInputException("The columns %s could each be '%s'. Choose one with 'column.%2$s'."
                    .formatted(Texts.quoteAll(rivals.stream().map(Header::text).toList()), field.name()));
        }
        found.put(field.name(), List.of(first.text()));
        taken.add(first.text());
        if (fit == Header.Fit.NONE) {
            byLabel.add(field.name());
        }
    }

    private void takeAll(Field field) {
        List<String> all = headers.stream()
                .filter(header -> !taken.contains(header.text()))
                .filter(header -> suits(header, field, Header.Fit.EXACT)
                        || suits(header, field, Header.Fit.BARE)
                        || suits(header, field, Header.Fit.TELLING))
                .map(Header::text)
                .toList();
        if (all.isEmpty()) {
            // Few rows may have a mark, and none of them among the first.
            all = headers.stream()
                    .filter(header ->
                            !taken.contains(header.text()) && values(header).isEmpty())
                    .filter(header -> vocabulary.fit(header, field) == Header.Fit.TELLING)
                    .map(Header::text)
                    .toList();
        }
        found.put(field.name(), all);
        shared.addAll(all);
    }

    private boolean suits(Header header, Field field, Header.Fit fit) {
        if (fit == Header.Fit.NONE) {
            List<String> values = values(header);
            return !values.isEmpty() && field.label().test(values);
        }
        if (vocabulary.fit(header, field) != fit) {
            return false;
        }
        return fit != Header.Fit.TELLING
                || (!values(header).isEmpty() && field.values().test(values(header)));
    }

    private List<String> values(Header header) {
        return valuesByHeader.computeIfAbsent(
                header,
                unused -> sample.stream()
                        .map(row -> Texts.clean(row.cells().get(header.text())))
                        .filter(Objects::nonNull)
                        .map(Texts::fold)
                        .toList());
    }

    private String chosenHeader(String field, String wanted) {
        List<String> all = headers.stream().map(Header::text).toList();
        List<String> alike = all.contains(wanted)
                ? List.of(wanted)
                : all.stream()
                        .filter(text -> Header.keyOf(text).equals(Header.keyOf(wanted)))
                        .toList();
        if (alike.size() != 1) {
            throw new BadInputException("'column.%s' is %s, but the file has %s. It has: %s."
                    .formatted(
                            field,
                            Texts.quote(wanted),
                            alike.isEmpty() ? "no such column" : "several such columns",
                            Texts.quoteAll(all)));
        }
        return alike.get(0);
    }
}

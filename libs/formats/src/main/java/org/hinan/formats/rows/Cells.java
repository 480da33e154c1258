package org.hinan.formats.rows;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.task.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A row, read by field. An empty cell gives null, and a value that makes no sense throws {@link BadInputException},
 * which skips the row.
 */
public final class Cells {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([, ]\\d{3}){1,3}");
    // Three decimals are left out: 1.000 is one in Tokyo and a thousand in Porto.
    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d{1,15})([.,](0{1,2}|0{4,}))?");
    private static final int MAX_NUMBER_LENGTH = 64;
    private static final Set<String> YES = Set.of("true", "yes", "y", "1");
    private static final Set<String> NO = Set.of("false", "no", "n", "0");

    private final Row row;
    private final Columns columns;
    private final Warnings warnings;

    public Cells(Row row, Columns columns, Warnings warnings) {
        this.row = row;
        this.columns = columns;
        this.warnings = warnings;
    }

    public int rowNumber() {
        return row.number();
    }

    public @Nullable Geometry geometry() {
        return row.geometry();
    }

    /** Counts this row under a warning. */
    public void warn(String what) {
        warnings.count(what, "row " + row.number());
    }

    public @Nullable String text(Field field) {
        String header = columns.mapping().get(field.name());
        return header == null ? null : Texts.clean(row.cells().get(header));
    }

    /** The text in lower case, for comparing with known words. */
    public @Nullable String word(Field field) {
        String text = text(field);
        return text == null ? null : Texts.fold(text);
    }

    public @Nullable String id(Field field) {
        String id = text(field);
        if (id != null && id.length() > Texts.MAX_ID_LENGTH) {
            throw fault(field, "is too long. Give at most %d characters".formatted(Texts.MAX_ID_LENGTH));
        }
        return id;
    }

    public @Nullable String name(Field field) {
        String text = text(field);
        if (text != null && text.length() > Texts.MAX_NAME_LENGTH) {
            warn("Names cut to %d characters".formatted(Texts.MAX_NAME_LENGTH));
        }
        return Texts.name(text);
    }

    /** A number with a decimal point or a decimal comma. */
    public @Nullable Double decimal(Field field) {
        String word = word(field);
        if (word == null) {
            return null;
        }
        String digits = word.replace('\u2212', '-');
        if (digits.length() > MAX_NUMBER_LENGTH || !DECIMAL.matcher(digits).matches()) {
            throw fault(field, "is not a number. Write digits, such as 1.5");
        }
        return Double.valueOf(digits.replace(',', '.'));
    }

    public @Nullable Double positive(Field field, double most) {
        Double value = decimal(field);
        Check.positive(field.name(), value, most);
        return value;
    }

    /** A whole number within a range. Like an empty cell, -1 means unknown. */
    public @Nullable Integer count(Field field, int least, int most) {
        String word = word(field);
        if (word == null) {
            return null;
        }
        String digits = GROUPED.matcher(word).matches() ? word.replaceAll("[, ]", "") : word.replace('\u2212', '-');
        Matcher whole = WHOLE.matcher(digits);
        if (!whole.matches()) {
            throw fault(field, "is not a plain whole number. Write digits only, or leave it empty");
        }
        long value = Long.parseLong(whole.group(1));
        if (value == -1) {
            return null;
        }
        Check.range(field.name(), value, least, most);
        return (int) value;
    }

    public @Nullable Boolean flag(Field field) {
        String word = word(field);
        if (word != null && !YES.contains(word) && !NO.contains(word)) {
            throw fault(field, "is neither true nor false. Write one of them, or leave it empty");
        }
        return word == null ? null : YES.contains(word);
    }

    public <E extends Enum<E>> @Nullable E choice(Field field, Class<E> type) {
        String word = word(field);
        return word == null ? null : parse(field, type, word);
    }

    /** A list of words, or the word {@code none}. */
    public <E extends Enum<E>> @Nullable Set<E> choices(Field field, Class<E> type) {
        String words = word(field);
        if (words == null) {
            return null;
        }
        Set<E> chosen = EnumSet.noneOf(type);
        for (String word : words.split("[;,|/、]", -1)) {
            if (word.isBlank() || word.equals("none")) {
                continue;
            }
            // Spaces may stand for the hyphen in one word, or lie between several.
            List<String> parts = Words.parse(type, hyphenated(word)).isPresent()
                    ? List.of(word)
                    : List.of(word.strip().split("\\s+", -1));
            parts.forEach(part -> chosen.add(parse(field, type, part)));
        }
        return Collections.unmodifiableSet(chosen);
    }

    /** The fault of a cell's value. The complaint continues "capacity 'many' ". */
    public BadInputException fault(Field field, String complaint) {
        return new BadInputException(
                "%s %s %s.".formatted(field.name(), Texts.quote(String.valueOf(text(field))), complaint));
    }

    private <E extends Enum<E>> E parse(Field field, Class<E> type, String word) {
        return Words.parse(type, hyphenated(word))
                .orElseThrow(() -> fault(field, "is not known. The choices are: " + Words.choices(type)));
    }

    private static String hyphenated(String word) {
        return word.strip().replaceAll("[\\s_]+", "-");
    }
}

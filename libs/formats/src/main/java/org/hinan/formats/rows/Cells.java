package org.hinan.formats.rows;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hinan.formats.crs.Reprojection;
import org.hinan.formats.values.Headcounts;
import org.hinan.formats.values.Numbers;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A row, read by field. An empty cell gives null, and a value that makes no sense throws {@link BadInputException},
 * which skips the row.
 */
public final class Cells {

    private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1", "○", "〇", "有", "あり", "可");
    private static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "×", "無", "なし", "不可");

    private final Row row;
    private final Columns columns;
    private final Reprojection reprojection;
    private final Warnings warnings;

    public Cells(Row row, Columns columns, Reprojection reprojection, Warnings warnings) {
        this.row = row;
        this.columns = columns;
        this.reprojection = reprojection;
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

    /** Names this row under a warning, for something that the user will want to look up. */
    public void flagRow(String what) {
        warnings.flagRow(what, row.number());
    }

    /** Names this row under the warning that one of its values was not understood. */
    public void flagUnclear(Field field) {
        flagRow("Values of '%s' that make no sense, and were left unknown".formatted(field.name()));
    }

    public boolean has(Field field) {
        return columns.has(field);
    }

    public @Nullable String text(Field field) {
        List<String> headers = columns.of(field);
        return headers.isEmpty() ? null : Texts.clean(row.cells().get(headers.get(0)));
    }

    /** The text in lower case, for comparing with known words. */
    public @Nullable String word(Field field) {
        String text = text(field);
        return text == null ? null : Texts.fold(text);
    }

    /** The same for each of a field's columns, with an empty text for an empty cell. */
    public List<String> words(Field field) {
        return columns.of(field).stream()
                .map(header ->
                        Texts.fold(requireNonNullElse(Texts.clean(row.cells().get(header)), "")))
                .toList();
    }

    /** The words in each of a field's columns that has any, by header. */
    public Map<String, String> byHeader(Field field) {
        Map<String, String> filled = textsByHeader(field);
        filled.replaceAll((header, text) -> Texts.fold(text));
        return filled;
    }

    /** The same, as they are written. */
    public Map<String, String> textsByHeader(Field field) {
        Map<String, String> filled = new LinkedHashMap<>();
        for (String header : columns.of(field)) {
            String text = Texts.clean(row.cells().get(header));
            if (text != null) {
                filled.put(header, text);
            }
        }
        return filled;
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

    /** The position in the columns of longitude and latitude, or of east and north. */
    public Position position() {
        String pair = columns.hasAxes() ? null : word(Field.POINT);
        if (pair != null) {
            Coordinate point = Pairs.read(pair, columns.of(Field.POINT).get(0));
            if (point == null) {
                throw fault(Field.POINT, "is not two coordinates in a known order. Give columns 'lon' and 'lat'");
            }
            return reprojection.position(point.x, point.y);
        }
        Double east = number(Field.LON, Numbers::coordinate, "is not a coordinate. Write degrees, such as 139.7012");
        Double north = number(Field.LAT, Numbers::coordinate, "is not a coordinate. Write degrees, such as 35.7051");
        if (east == null || north == null) {
            throw new BadInputException("It has no position. Give both a longitude and a latitude.");
        }
        // Left as it is in any system, so that it is known for a missing position.
        return east == 0 && north == 0 ? new Position(0, 0) : reprojection.position(east, north);
    }

    /** A measure, which may be followed by its unit. Tables that cannot leave it empty write 0 or -1. */
    public @Nullable Double positive(Field field, String unit, double most) {
        Double value = number(
                field,
                word -> Numbers.decimal(without(unit, word)),
                "is not a number in " + unit + ". Write digits, such as 1.5");
        if (value == null || value == 0 || value == -1) {
            return null;
        }
        Check.positive(field.name(), value, most);
        return value;
    }

    /** A quantity of zero or more, in which a mark before three digits may not be a decimal one. -1 means unknown. */
    public @Nullable Double amount(Field field, double most) {
        Double value = number(
                field,
                word -> Numbers.amount(
                        word, requireNonNullElse(text(Field.LON), "").contains(",")),
                "is not a plain number, or has a mark that may be a decimal one. Write digits only, or leave it empty");
        if (value == null || value == -1) {
            return null;
        }
        Check.range(field.name(), value, 0, most);
        return value;
    }

    /** A whole number within a range, which may be followed by its unit. An empty cell, 0 and -1 mean unknown. */
    public @Nullable Integer whole(Field field, String unit, int least, int most) {
        Double value = number(
                field,
                word -> Numbers.amount(without(unit, word), false),
                "is not a plain whole number. Write digits only, or leave it empty");
        return value == null || value == 0 ? null : whole(field, value, least, most);
    }

    /** A number of persons within a range. Like an empty cell, -1 means unknown. */
    public @Nullable Integer persons(Field field, int least, int most) {
        Double value = headcount(field);
        return value == null ? null : whole(field, value, least, most);
    }

    /** The same for places, which a formula may have left with a fraction. */
    public @Nullable Integer places(Field field, int most) {
        Double value = headcount(field);
        if (value != null && value > 0 && value != Math.floor(value)) {
            flagRow("Capacities with a fraction, which were rounded down");
            return whole(field, Math.floor(value), 0, most);
        }
        return value == null ? null : whole(field, value, 0, most);
    }

    /**
     * A value that its row can do without. Losing a road or a house over it would be worse than taking a default, so one
     * that fails the plain reading gets a looser one, and failing that is unknown, with a warning.
     */
    public <T> @Nullable T optional(Field field, Supplier<@Nullable T> plain, Function<String, @Nullable T> looser) {
        try {
            return plain.get();
        } catch (BadInputException unusual) {
            T value = looser.apply(requireNonNullElse(word(field), ""));
            if (value == null) {
                flagUnclear(field);
            }
            return value;
        }
    }

    public @Nullable Boolean flag(Field field) {
        String word = word(field);
        if (word != null && !YES.contains(word) && !NO.contains(word)) {
            throw fault(field, "is neither true nor false. Write one of them, or leave it empty");
        }
        return word == null ? null : YES.contains(word);
    }

    /** The fault of a cell's value. The complaint continues "capacity 'many' ". */
    public BadInputException fault(Field field, String complaint) {
        return new BadInputException(
                "%s %s %s.".formatted(field.name(), Texts.quote(String.valueOf(text(field))), complaint));
    }

    private @Nullable Double headcount(Field field) {
        if (columns.byLabel().contains(field.name())) {
            return Headcounts.inNote(requireNonNullElse(word(field), ""));
        }
        // The row's position shows which mark is its decimal one.
        boolean decimalComma = requireNonNullElse(text(Field.LON), "").contains(",");
        return number(
                field,
                word -> Headcounts.of(word, decimalComma),
                "is not one number of persons, or has a mark that may be a decimal one. Write digits only, or leave it empty");
    }

    private @Nullable Double number(Field field, Function<String, @Nullable Double> reading, String complaint) {
        String word = word(field);
        if (word == null) {
            return null;
        }
        Double value = reading.apply(word);
        if (value == null && !Numbers.isUnknown(word)) {
            throw fault(field, complaint);
        }
        return value;
    }

    private @Nullable Integer whole(Field field, double value, int least, int most) {
        if (value == -1) {
            return null;
        }
        if (value != Math.floor(value)) {
            throw fault(field, "is not a whole number. Write digits only, or leave it empty");
        }
        Check.range(field.name(), (long) value, least, most);
        return (int) value;
    }

    private static String without(String unit, String word) {
        return word.endsWith(unit)
                ? word.substring(0, word.length() - unit.length()).strip()
                : word;
    }
}

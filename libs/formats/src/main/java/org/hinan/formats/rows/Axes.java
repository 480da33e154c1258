package org.hinan.formats.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hinan.formats.crs.Crs;
import org.hinan.formats.values.Numbers;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;

/** Settles which of the columns X and Y is east. Surveyors in Japan call north X, and mapping software calls it Y. */
public final class Axes {

    private static final Pattern LETTER = Pattern.compile("(座標)?[xy](座標|좌표)?");

    private static final Pattern TOKYO_DATUM = Pattern.compile("日本測地系(?!20)|旧測地|tokyodatum");

    private Axes() {}

    /** Refuses a table that names the Tokyo datum: over its positions, in a title, or in a cell of its first rows. */
    public static void requireDatum(Columns columns, List<String> titles, List<Row> sample) {
        List<String> texts = new ArrayList<>(columns.of(columns.hasAxes() ? Field.LON : Field.POINT));
        texts.addAll(titles);
        sample.forEach(row -> texts.addAll(row.cells().values()));
        for (String text : texts) {
            if (TOKYO_DATUM
                    .matcher(Header.keyOf(Texts.cut(text, Texts.MAX_NAME_LENGTH)))
                    .find()) {
                throw new BadInputException(
                        "%s names the Tokyo datum, which is 450 m from WGS 84. Give crs=EPSG:4301, or crs=EPSG:4326 if that is not the positions' system."
                                .formatted(Texts.quote(text)));
            }
        }
    }

    /** The columns, with X and Y exchanged if only that gives positions. It asks where both readings do. */
    public static Columns settle(Columns columns, Vocabulary vocabulary, List<Row> sample, Crs crs, Warnings warnings) {
        if (!columns.hasAxes()) {
            return columns;
        }
        String x = columns.of(Field.LON).get(0);
        String y = columns.of(Field.LAT).get(0);
        if (vocabulary.chosen().containsKey(Field.LON.name())
                || !LETTER.matcher(Header.of(x).bareKey()).matches()) {
            return columns;
        }
        if (crs.isProjected() && crs.isNorthFirst()) {
            throw new BadInputException(
                    ("In %1$s a surveyor's X runs north, but mapping software writes X for east, and both readings fit."
                                    + " Give column.lon=%3$s and column.lat=%2$s if X runs north, or column.lon=%2$s and column.lat=%3$s if it runs east.")
                            .formatted(crs, x, y));
        }
        long exchanged =
                sample.stream().filter(row -> isOnlyValidExchanged(row, x, y)).count();
        if (crs.isProjected() || 2 * exchanged <= sample.size()) {
            return columns;
        }
        warnings.add("%s was read as the latitude and %s as the longitude, since the values fit no other way."
                .formatted(Texts.quote(x), Texts.quote(y)));
        return columns.withAxesExchanged();
    }

    private static boolean isOnlyValidExchanged(Row row, String x, String y) {
        Double first = Numbers.coordinate(Texts.fold(row.cells().getOrDefault(x, "")));
        Double second = Numbers.coordinate(Texts.fold(row.cells().getOrDefault(y, "")));
        return first != null && second != null && !Position.isValid(first, second) && Position.isValid(second, first);
    }
}

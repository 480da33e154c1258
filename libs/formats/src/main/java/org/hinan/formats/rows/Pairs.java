package org.hinan.formats.rows;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.formats.values.Texts;
import org.hinan.network.geo.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads both coordinates from one cell, as in {@code POINT (139.7 35.7)} or {@code 35.7, 139.7}. */
final class Pairs {

    private static final Pattern PAIR =
            Pattern.compile("(point ?)?[(\\[]?(-?\\d{1,9}\\.\\d{1,20})(?: ?[,;、] ?| )(-?\\d{1,9}\\.\\d{1,20})[)\\]]?");
    private static final Pattern NORTH_FIRST = Pattern.compile("(lat|緯度|위도).*(lon|lng|経度|경도)");
    private static final Pattern EAST_FIRST = Pattern.compile("(lon|lng|経度|경도).*(lat|緯度|위도)");

    private Pairs() {}

    static boolean isPair(String text) {
        return PAIR.matcher(text).matches();
    }

    /** East as x and north as y. Null if it is no pair, or neither the text, the header nor the sizes tell the order. */
    static @Nullable Coordinate read(String text, String header) {
        Matcher pair = PAIR.matcher(text);
        if (!pair.matches()) {
            return null;
        }
        double first = Double.parseDouble(pair.group(2));
        double second = Double.parseDouble(pair.group(3));
        String order = Texts.fold(header);
        if (pair.group(1) != null || EAST_FIRST.matcher(order).find()) {
            return new Coordinate(first, second);
        }
        if (NORTH_FIRST.matcher(order).find()) {
            return new Coordinate(second, first);
        }
        if (Position.isValid(first, second) == Position.isValid(second, first)) {
            return null;
        }
        return Position.isValid(first, second) ? new Coordinate(first, second) : new Coordinate(second, first);
    }
}

package org.hinan.formats.layers;

import static java.util.Objects.requireNonNull;

import java.util.regex.Pattern;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.network.town.Direction;
import org.locationtech.jts.geom.Coordinate;

/** Reads which way vehicles may take a line. */
final class OneWays {

    private static final Pattern BOTH = Pattern.compile("two.?way|both|b|no|false|n|0|双方向");
    private static final Pattern FORWARD = Pattern.compile("one.?way|forward|yes|true|y|1|ft");
    private static final Pattern BACKWARD = Pattern.compile("backward|reverse|-1|tf");
    private static final Pattern COMPASS = Pattern.compile("(north|south|east|west)(bound)?");

    /** A bare "direction" may as well be the side of town, unless some of its roads are two-way. */
    static final Field FIELD = Field.of("oneway", "一方通行")
            .telling(
                    "^direction$",
                    values -> values.stream()
                            .anyMatch(Pattern.compile("two.?way|both").asMatchPredicate()));

    private OneWays() {}

    static Direction read(Cells cells) {
        String word = cells.word(FIELD);
        if (word == null || BOTH.matcher(word).matches()) {
            return Direction.BOTH;
        }
        if (FORWARD.matcher(word).matches()) {
            return Direction.FORWARD;
        }
        if (BACKWARD.matcher(word).matches()) {
            return Direction.BACKWARD;
        }
        if (!COMPASS.matcher(word).matches()) {
            cells.flagRow("Roads whose direction is not known, which were taken as two-way");
            return Direction.BOTH;
        }
        Coordinate[] points = requireNonNull(cells.geometry()).getCoordinates();
        double east = points[points.length - 1].x - points[0].x;
        double north = points[points.length - 1].y - points[0].y;
        double along = switch (word.charAt(0)) {
            case 'n' -> north;
            case 's' -> -north;
            case 'e' -> east;
            default -> -east;
        };
        return along >= 0 ? Direction.FORWARD : Direction.BACKWARD;
    }
}

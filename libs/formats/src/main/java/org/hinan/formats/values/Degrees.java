package org.hinan.formats.values;

import java.util.regex.Pattern;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;

/** Holds coordinates to WGS 84 degrees, the one system that is read. */
public final class Degrees {

    private static final Pattern WGS84 = Pattern.compile("(.*[:/])?(4326|4979|crs:?84h?)|wgs[ -]?84");

    /** A pair of numbers that cannot be a longitude and a latitude. */
    public static final class OutOfRangeException extends BadInputException {

        public OutOfRangeException(String message) {
            super(message);
        }
    }

    private Degrees() {}

    public static Position position(double lon, double lat) {
        if (Position.isValid(lon, lat)) {
            return new Position(lon, lat);
        }
        String advice = Position.isValid(lat, lon)
                ? "Longitude and latitude look swapped."
                : "If these are projected coordinates, name their system with 'crs', such as crs=EPSG:6677.";
        throw new OutOfRangeException(
                "[%s, %s] is not a longitude and a latitude. %s".formatted(Check.plain(lon), Check.plain(lat), advice));
    }

    /** Refuses any named coordinate system but WGS 84. The subject is what named it, for the message. */
    public static void requireWgs84(String subject, @Nullable String crs) {
        if (crs != null && !WGS84.matcher(Texts.fold(crs.strip())).matches()) {
            throw new BadInputException("%s is %s, but only WGS 84 is read. Convert the file to EPSG:4326."
                    .formatted(subject, Texts.quote(crs)));
        }
    }
}

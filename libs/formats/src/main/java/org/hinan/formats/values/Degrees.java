package org.hinan.formats.values;

import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;

/** Checks that a pair of numbers can be a longitude and a latitude. */
public final class Degrees {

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
}

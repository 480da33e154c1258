package org.hinan.network.geo;

import java.util.Optional;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** A point in WGS 84 degrees. In JSON it is {@code [lon, lat]}. */
public record Position(double lon, double lat) {

    public Position {
        if (!isValid(lon, lat)) {
            String hint = isValid(lat, lon) ? " These look swapped." : "";
            throw new BadInputException("[%s, %s] is not a position. Give [longitude, latitude] in degrees.%s"
                    .formatted(Check.plain(lon), Check.plain(lat), hint));
        }
    }

    public static boolean isValid(double lon, double lat) {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
    }

    public static Position of(Coordinate coordinate) {
        return new Position(coordinate.x, coordinate.y);
    }

    /** The position that was meant if longitude and latitude were given the wrong way round. */
    public Optional<Position> swapped() {
        return Math.abs(lon) <= 90 ? Optional.of(new Position(/* lon= */ lat, /* lat= */ lon)) : Optional.empty();
    }

    public Coordinate toCoordinate() {
        return new Coordinate(lon, lat);
    }

    public Point toPoint() {
        return Wgs84.FACTORY.createPoint(toCoordinate());
    }

    @Override
    public String toString() {
        return "[" + Check.plain(lon) + ", " + Check.plain(lat) + "]";
    }
}

package org.hinan.standalone.sample;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * A way.
 *
 * @param roadClass an OpenStreetMap {@code highway} value
 * @param points gains a vertex wherever a later street joins
 */
record Street(@Nullable Name name, String roadClass, double widthMetres, boolean bridge, List<Coordinate> points) {

    LineString line() {
        return Plane.line(points);
    }

    boolean isDrivable() {
        return !roadClass.equals("footway");
    }

    boolean isAvenue() {
        return roadClass.equals("primary") || roadClass.equals("secondary");
    }
}

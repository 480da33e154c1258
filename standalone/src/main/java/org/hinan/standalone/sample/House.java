package org.hinan.standalone.sample;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A building of any kind.
 *
 * @param corners of a rectangle, in order
 * @param use an OpenStreetMap {@code building} value
 * @param surveyed whether the map states its storeys, material and year, as real maps do for only some
 */
record House(Coordinate[] corners, String use, int storeys, String material, int year, boolean surveyed) {

    Coordinate centre() {
        return LineSegment.midPoint(corners[0], corners[2]);
    }
}

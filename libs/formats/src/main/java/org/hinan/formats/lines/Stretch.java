package org.hinan.formats.lines;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Collections;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.town.Road;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * A run of road through two or more numbered nodes.
 *
 * @param points the position of each of {@code nodes}
 */
public record Stretch(String id, long[] nodes, Coordinate[] points, Road road) {

    public long first() {
        return nodes[0];
    }

    public long last() {
        return nodes[nodes.length - 1];
    }

    public LineString line() {
        return Wgs84.FACTORY.createLineString(points);
    }

    /** The part from one node to a later one, by their places in {@code nodes}. */
    public Stretch part(String partId, int from, int to) {
        return new Stretch(
                partId, Arrays.copyOfRange(nodes, from, to + 1), Arrays.copyOfRange(points, from, to + 1), road);
    }

    Stretch reversed() {
        Coordinate[] backwards = points.clone();
        Collections.reverse(Arrays.asList(backwards));
        return new Stretch(id, LongArrays.reverse(nodes.clone()), backwards, road.reversed());
    }
}

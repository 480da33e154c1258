package org.hinan.risk.cutoff;

import java.util.List;
import java.util.function.Function;
import org.hinan.network.geo.Position;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds which of some polygons a point lies in. */
final class Outlines {

    static final int NONE = -1;

    private final HPRtree index = new HPRtree();

    private record Entry(int number, PointOnGeometryLocator locator) {}

    Outlines(List<Geometry> polygons, Function<Geometry, PointOnGeometryLocator> locator) {
        for (int number = 0; number < polygons.size(); number++) {
            Geometry polygon = polygons.get(number);
            index.insert(polygon.getEnvelopeInternal(), new Entry(number, locator.apply(polygon)));
        }
    }

    /** The number of the first polygon that covers a point, or {@link #NONE}. */
    int at(Position position) {
        Coordinate point = position.toCoordinate();
        int first = NONE;
        for (Object item : index.query(new Envelope(point))) {
            Entry entry = (Entry) item;
            if ((first == NONE || entry.number() < first) && entry.locator().locate(point) != Location.EXTERIOR) {
                first = entry.number();
            }
        }
        return first;
    }
}

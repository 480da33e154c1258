package org.hinan.shelter.guide;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the shelters that someone may be standing at. Thread-safe. */
final class NearbyShelters {

    /** A list may give a shelter's middle, and its gate can be this far from that. */
    private static final double NEAR_METRES = 50;

    private final STRtree index = new STRtree();
    private final LocalProjection projection;

    /** A shelter, and the straight distance to its grounds or its position. */
    record Nearby(Shelter shelter, double metres) {}

    private record Place(Shelter shelter, Geometry metres) {}

    NearbyShelters(List<Shelter> shelters, LocalProjection projection) {
        this.projection = projection;
        for (Shelter shelter : shelters) {
            Geometry place = projection.toMetres(
                    requireNonNullElse(shelter.grounds(), shelter.position().toPoint()));
            index.insert(place.getEnvelopeInternal(), new Place(shelter, place));
        }
        index.build();
    }

    /** Nearest first. */
    List<Nearby> around(Position position) {
        Point point = LocalProjection.PLANE.createPoint(projection.toMetres(position));
        Envelope box = new Envelope(point.getCoordinate());
        box.expandBy(NEAR_METRES);
        List<Nearby> found = new ArrayList<>();
        index.query(box, item -> {
            Place place = (Place) item;
            double metres = place.metres().distance(point);
            if (metres <= NEAR_METRES) {
                found.add(new Nearby(place.shelter(), metres));
            }
        });
        found.sort(Comparator.comparingDouble(Nearby::metres));
        return found;
    }
}

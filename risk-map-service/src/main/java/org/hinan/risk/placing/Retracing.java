package org.hinan.risk.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hinan.network.geo.Polyline;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Finds, on new roads, the links that a closure was given on the old ones. Ids may have changed, so it goes by place. */
public final class Retracing {

    private static final double SPACING_METRES = 4;

    /** How far a road may have been moved between two surveys and still be the same road. */
    private static final double TOLERANCE_METRES = 10;

    private Retracing() {}

    /** The pieces of the links that run along some lines, which are in degrees. */
    public static List<Piece> along(Geometry lines, StreetNetwork network) {
        if (!lines.getEnvelopeInternal().intersects(network.bounds())) {
            return List.of();
        }
        SortedMap<Integer, List<Polyline.Part>> traced = new TreeMap<>();
        for (int index = 0; index < lines.getNumGeometries(); index++) {
            Polyline old = new Polyline((LineString) lines.getGeometryN(index), network.projection());
            int samples = (int) Math.ceil(old.length() / SPACING_METRES);
            for (int sample = 0; sample < samples; sample++) {
                nearest(network, old.pointAt((sample + 0.5) * old.length() / samples))
                        .ifPresent(spot -> traced.computeIfAbsent(spot.link(), link -> new ArrayList<>())
                                .add(new Polyline.Part(
                                        Math.max(0, spot.offset() - SPACING_METRES),
                                        Math.min(network.length(spot.link()), spot.offset() + SPACING_METRES))));
            }
        }
        List<Piece> pieces = new ArrayList<>();
        traced.forEach((link, parts) ->
                Polyline.joined(parts).forEach(part -> pieces.add(new Piece(link, part.start(), part.end()))));
        return pieces;
    }

    private static Optional<Spot> nearest(StreetNetwork network, Coordinate point) {
        Envelope box = new Envelope(point);
        box.expandBy(TOLERANCE_METRES);
        Spot best = null;
        double least = TOLERANCE_METRES;
        for (int link : network.linksNear(box)) {
            Polyline.Nearest nearest = network.shape(link).nearest(point);
            if (nearest.distance() < least) {
                least = nearest.distance();
                best = new Spot(link, nearest.offset());
            }
        }
        return Optional.ofNullable(best);
    }
}

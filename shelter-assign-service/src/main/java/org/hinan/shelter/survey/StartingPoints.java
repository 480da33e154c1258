package org.hinan.shelter.survey;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Chooses the point from which a district's walks are measured: the spot on its own streets that is nearest the middle of its
 * largest part. The middle itself may lie in a park or a river, and its nearest street in another district.
 */
final class StartingPoints {
    /** A block with no street of its own uses those along its border. */
    private static final double BORDER_METRES = 20;

    private final WalkGraph streets;
    private final StreetNetwork network;
    private final ShelterEntrances shelters;
    private final WalksTo toAnyShelter;

    /** A spot, whose distance is from the middle of the district's part. */
    record Start(Snap snap, List<Origin> origins) {}

    StartingPoints(WalkGraph streets, ShelterEntrances shelters) {
        this.streets = streets;
        this.shelters = shelters;
        network = streets.network();
        toAnyShelter = new WalksTo(streets, shelters.destinations(), 0);
    }

    boolean hasStreets(Geometry outline) {
        return !spotsIn(outline.buffer(BORDER_METRES), middleOf(outline)).isEmpty();
    }

    /** Empty if no shelter can be reached from any of the district's streets. */
    Optional<Start> of(Geometry outline) {
        List<Geometry> largestFirst = IntStream.range(0, outline.getNumGeometries())
                .mapToObj(outline::getGeometryN)
                .sorted(Comparator.comparingDouble(Geometry::getArea).reversed())
                .toList();
        for (Geometry part : largestFirst) {
            Coordinate middle = middleOf(part);
            List<Snap> candidates = new ArrayList<>(nearestOfEachComponent(spotsIn(part, middle)));
            candidates.addAll(nearestOfEachComponent(spotsIn(part.buffer(BORDER_METRES), middle)));
            Optional<Snap> best = shelters.bestJoined(candidates);
            if (best.isPresent()) {
                return Optional.of(new Start(best.get(), streets.origins(best.get())));
            }
        }
        return Optional.empty();
    }

    private static Coordinate middleOf(Geometry part) {
        Point centroid = part.getCentroid();
        return (part.contains(centroid) ? centroid : part.getInteriorPoint()).getCoordinate();
    }

    private List<Snap> nearestOfEachComponent(List<Snap> nearestFirst) {
        IntSet found = new IntOpenHashSet();
        List<Snap> kept = new ArrayList<>();
        for (Snap snap : nearestFirst) {
            if (!found.contains(snap.component())
                    && toAnyShelter.from(streets.origins(snap)).isPresent()) {
                found.add(snap.component());
                kept.add(snap);
            }
        }
        return kept;
    }

    /** For each stretch of street in a zone, its spot nearest to a point. Nobody lives on a bridge or in a tunnel. */
    private List<Snap> spotsIn(Geometry zone, Coordinate middle) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(zone);
        List<Snap> spots = new ArrayList<>();
        for (int link : network.linksNear(zone.getEnvelopeInternal())) {
            if (!streets.base().usable(link) || network.link(link).road().level() != Level.STREET) {
                continue;
            }
            Polyline shape = network.shape(link);
            for (Polyline.Part part : shape.partsIn(prepared)) {
                double offset = Math.max(
                        part.start(), Math.min(part.end(), shape.nearest(middle).offset()));
                Spot spot = new Spot(link, offset);
                spots.add(new Snap(
                        network.positionOf(spot),
                        spot,
                        shape.pointAt(offset).distance(middle),
                        streets.base().component(link)));
            }
        }
        spots.sort(Comparator.comparingDouble(Snap::distanceMetres));
        return spots;
    }
}

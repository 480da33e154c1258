package org.hinan.network.walk;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Polyline;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * Where a walk may end: a single spot, or every piece of street in a shelter's grounds.
 *
 * @param pieces reaching any point of any of these counts as arriving
 * @param offRoad the metres still to walk, in a straight line, from each piece that does not touch the place
 */
public record Destination(List<Piece> pieces, Map<Piece, Double> offRoad) {

    /** A way that gains less than this on a place is no approach to it. */
    private static final double LEAST_APPROACH_METRES = 3;

    /** One that gains more than this is an approach. In between, it is one if it halves the distance. */
    private static final double SURE_APPROACH_METRES = 20;

    /** A place on the roads themselves. */
    public Destination(List<Piece> pieces) {
        this(pieces, Map.of());
    }

    /** The metres still to walk from one of the pieces. */
    public double offRoadFrom(Piece piece) {
        return offRoad.getOrDefault(piece, 0.0);
    }

    /** The same place, by those of its ways in that pass a test. */
    public Destination only(Predicate<Piece> test) {
        return new Destination(pieces.stream().filter(test).toList(), offRoad);
    }

    public static Destination at(List<Snap> snaps) {
        return new Destination(snaps.stream().map(Destination::pieceAt).toList());
    }

    /** A snapped point itself, so that the way to it from its road counts. */
    public static Destination beyond(Snap snap) {
        return new Destination(List.of(pieceAt(snap)), Map.of(pieceAt(snap), snap.distanceMetres()));
    }

    private static Piece pieceAt(Snap snap) {
        return new Piece(snap.spot().link(), snap.spot().offset(), snap.spot().offset());
    }

    /**
     * The ways into a shelter. Where its grounds are known, those are the street-level links that enter them or end at
     * them. A component of the network with no such link takes the spot nearest to the shelter's position, if it is
     * about as near as any. No pieces means that the shelter is off the network, or that no way into it suits a wheelchair.
     */
    public static Destination of(Shelter shelter, ModeGraph graph) {
        Destination nearest = nearestWaysInto(shelter, graph);
        if (graph.mode() != Mode.WHEELCHAIR || nearest.offRoad().isEmpty()) {
            return nearest;
        }
        ModeGraph walkers = graph.network().graph(Mode.WALK);
        Destination onFoot = nearestWaysInto(shelter, walkers);
        return nearest.only(piece -> !onFoot.comesNearer(walkers, piece.link(), nearest.offRoadFrom(piece)));
    }

    /**
     * Whether a mapped way leads on from a link, to clearly less than some metres from the place. If walkers have such a way
     * and a wheelchair does not, then what is left for the wheelchair is steps or the like, and not open ground.
     */
    private boolean comesNearer(ModeGraph graph, int link, double metres) {
        return pieces.stream()
                .filter(piece -> graph.component(piece.link()) == graph.component(link))
                .mapToDouble(this::offRoadFrom)
                .anyMatch(
                        left -> metres - left > Math.max(LEAST_APPROACH_METRES, Math.min(left, SURE_APPROACH_METRES)));
    }

    private static Destination nearestWaysInto(Shelter shelter, ModeGraph graph) {
        List<Snap> snaps = new Snapper(graph).candidates(shelter.position());
        Geometry grounds = shelter.grounds();
        StreetNetwork network = graph.network();
        List<Piece> pieces = grounds != null && grounds.getEnvelopeInternal().intersects(network.bounds())
                ? inGrounds(network.projection().toMetres(grounds), graph)
                : new ArrayList<>();
        Set<Integer> entered =
                pieces.stream().map(piece -> graph.component(piece.link())).collect(Collectors.toSet());
        Map<Piece, Double> offRoad = new HashMap<>();
        for (Snap snap : snaps) {
            if (!entered.contains(snap.component())) {
                Piece beside = pieceAt(snap);
                pieces.add(beside);
                offRoad.put(beside, gapMetres(network, snap.spot(), shelter));
            }
        }
        return new Destination(pieces, offRoad);
    }

    /** The metres from a spot to a shelter's grounds, or to its position if it has none. */
    public static double gapMetres(StreetNetwork network, Spot spot, Shelter shelter) {
        return gap(network, spot, shelter).getLength();
    }

    /** The straight way from a spot to a shelter's grounds or position, in the network's metres. */
    static LineSegment gap(StreetNetwork network, Spot spot, Shelter shelter) {
        Geometry place = network.projection()
                .toMetres(
                        requireNonNullElse(shelter.grounds(), shelter.position().toPoint()));
        Coordinate[] ends = DistanceOp.nearestPoints(
                LocalProjection.PLANE.createPoint(network.shape(spot.link()).pointAt(spot.offset())), place);
        return new LineSegment(ends[0], ends[1]);
    }

    private static List<Piece> inGrounds(Geometry groundsMetres, ModeGraph graph) {
        StreetNetwork network = graph.network();
        PreparedGeometry grounds = PreparedGeometryFactory.prepare(groundsMetres);
        List<Piece> pieces = new ArrayList<>();
        for (int number : network.linksNear(groundsMetres.getEnvelopeInternal())) {
            Link link = network.link(number);
            if (!graph.usable(number) || link.road().level() != Level.STREET) {
                continue;
            }
            for (Polyline.Part part : network.shape(number).partsIn(grounds)) {
                boolean atShutGate = (part.end() == 0 && link.stoppedAtFrom().contains(graph.mode()))
                        || (part.start() == network.length(number)
                                && link.stoppedAtTo().contains(graph.mode()));
                if (!atShutGate) {
                    pieces.add(new Piece(number, part.start(), part.end()));
                }
            }
        }
        return pieces;
    }
}

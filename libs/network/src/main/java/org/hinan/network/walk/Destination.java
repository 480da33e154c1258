package org.hinan.network.walk;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Where a walk may end: a single spot, or every piece of street in a shelter's grounds.
 *
 * @param pieces reaching any point of any of these counts as arriving
 */
public record Destination(List<Piece> pieces) {

    public static Destination at(List<Snap> snaps) {
        return new Destination(snaps.stream()
                .map(snap -> new Piece(
                        snap.spot().link(), snap.spot().offset(), snap.spot().offset()))
                .toList());
    }

    /**
     * The ways into a shelter. Where its grounds are known, those are the street-level links that enter them or end at
     * them. A component of the network with no such link takes the spot nearest to the shelter's position, if it is
     * about as near as any. No pieces means that the shelter is off the network.
     */
    public static Destination of(Shelter shelter, ModeGraph graph) {
        List<Snap> snaps = new Snapper(graph).candidates(shelter.position());
        Geometry grounds = shelter.grounds();
        if (grounds == null
                || !grounds.getEnvelopeInternal().intersects(graph.network().bounds())) {
            return at(snaps);
        }
        List<Piece> pieces = inGrounds(graph.network().projection().toMetres(grounds), graph);
        Set<Integer> entered =
                pieces.stream().map(piece -> graph.component(piece.link())).collect(Collectors.toSet());
        pieces.addAll(at(snaps.stream()
                        .filter(snap -> !entered.contains(snap.component()))
                        .toList())
                .pieces());
        return new Destination(pieces);
    }

    /** The metres from a spot to a shelter's grounds, or to its position if it has none. */
    public static double gapMetres(StreetNetwork network, Spot spot, Shelter shelter) {
        Geometry place = network.projection()
                .toMetres(
                        requireNonNullElse(shelter.grounds(), shelter.position().toPoint()));
        return place.distance(
                LocalProjection.PLANE.createPoint(network.shape(spot.link()).pointAt(spot.offset())));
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

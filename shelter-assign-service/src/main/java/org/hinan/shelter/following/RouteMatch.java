package org.hinan.shelter.following;

import java.util.List;
import java.util.Optional;
import org.hinan.network.geo.Polyline;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.walk.WalkGraph;
import org.locationtech.jts.geom.Coordinate;

/**
 * Puts a position on the route that its walker was given. A street is often several links side by side, joined only at
 * junctions. GPS drifts from one to the next, and the nearest link would then send the walker back to the last junction.
 */
public final class RouteMatch {

    /** How far a phone's position may be out among buildings. */
    static final double DRIFT_METRES = 15;

    private RouteMatch() {}

    /** Empty if the nearest spot is on the route or at one of its junctions, or the route is too far or lies beyond water or a railway. */
    public static Optional<Snap> of(Snap nearest, List<Piece> route, WalkGraph streets) {
        if (route.stream()
                        .anyMatch(piece -> piece.link() == nearest.spot().link()
                                && spans(piece, nearest.spot().offset()))
                || isAtJunction(nearest.spot(), route, streets.network())) {
            return Optional.empty();
        }
        Coordinate point = streets.network().projection().toMetres(nearest.point());
        Snap best = null;
        for (Piece piece : route) {
            Polyline.Nearest near = nearestOn(piece, streets.network().shape(piece.link()), point);
            if (near.distance() <= (best == null ? DRIFT_METRES : best.distanceMetres())
                    && spans(piece, near.offset())) {
                best = new Snap(
                        nearest.point(),
                        new Spot(piece.link(), near.offset()),
                        near.distance(),
                        streets.base().component(piece.link()));
            }
        }
        return Optional.ofNullable(best)
                .filter(snap -> streets.isOpen(new Piece(
                        snap.spot().link(), snap.spot().offset(), snap.spot().offset())))
                .filter(snap -> !new Snapper(streets.base()).isBeyondObstacle(snap));
    }

    /** From the mouth of a side street, {@link Rejoin} leads back to the route in a few steps. */
    private static boolean isAtJunction(Spot spot, List<Piece> route, StreetNetwork network) {
        boolean atStart = spot.offset() <= network.length(spot.link()) / 2;
        int node = atStart ? network.fromNode(spot.link()) : network.toNode(spot.link());
        double metres = atStart ? spot.offset() : network.length(spot.link()) - spot.offset();
        return metres <= DRIFT_METRES
                && route.stream()
                        .anyMatch(piece -> (piece.low() == 0 && network.fromNode(piece.link()) == node)
                                || (piece.high() == network.length(piece.link())
                                        && network.toNode(piece.link()) == node));
    }

    private static boolean spans(Piece piece, double offset) {
        return offset >= piece.low() - DRIFT_METRES && offset <= piece.high() + DRIFT_METRES;
    }

    /** A link can double back on itself, so only the segments of the piece are looked at. */
    private static Polyline.Nearest nearestOn(Piece piece, Polyline shape, Coordinate point) {
        int first = 0;
        while (first + 2 < shape.vertexCount() && shape.offset(first + 1) < piece.low()) {
            first++;
        }
        int last = first + 1;
        while (last + 1 < shape.vertexCount() && shape.offset(last) < piece.high()) {
            last++;
        }
        return shape.nearest(point, first, last);
    }
}

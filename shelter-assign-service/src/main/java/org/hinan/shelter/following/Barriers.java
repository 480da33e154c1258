package org.hinan.shelter.following;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.walk.WalkGraph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Closures so short that GPS can put a walker on the wrong side of one. A route from there would lead straight through it.
 */
public final class Barriers {

    /** From within a longer closure, the shortest way out is on the side that the walker came from. */
    private static final double LONGEST_METRES = 2 * RouteMatch.DRIFT_METRES;

    /** A walker this near is told of the closure, and can see it. */
    private static final double IN_SIGHT_METRES = 25;

    private static final double CLEARANCE_METRES = 0.5;

    private Barriers() {}

    public static boolean isBeside(Snap snap, WalkGraph streets) {
        return !within(IN_SIGHT_METRES, snap, streets).isEmpty();
    }

    /**
     * Where a walker is who has just come from a spot, if GPS has them in or just beyond a closure that lies ahead of that
     * spot. It is empty if there is no such closure.
     */
    public static Optional<Snap> sameSide(Snap now, Spot before, WalkGraph streets) {
        StreetNetwork network = streets.network();
        Coordinate point = pointOf(now.spot(), network);
        for (Piece barrier : within(RouteMatch.DRIFT_METRES, now, streets)) {
            int link = barrier.link();
            double middle = (barrier.low() + barrier.high()) / 2;
            boolean below =
                    before.link() == link ? before.offset() < middle : endsAt(before, network.fromNode(link), network);
            boolean above = before.link() == link ? !below : endsAt(before, network.toNode(link), network);
            Spot low = new Spot(link, Math.max(0, barrier.low() - CLEARANCE_METRES));
            Spot high = new Spot(link, Math.min(network.length(link), barrier.high() + CLEARANCE_METRES));
            Spot near = below ? low : high;
            boolean beyond = now.spot().link() == link
                    ? (below ? now.spot().offset() > low.offset() : now.spot().offset() < high.offset())
                    : point.distance(pointOf(below ? high : low, network)) < point.distance(pointOf(near, network));
            if (below != above && beyond) {
                double metres = network.projection().toMetres(now.point()).distance(pointOf(near, network));
                return Optional.of(
                        new Snap(now.point(), near, metres, streets.base().component(link)));
            }
        }
        return Optional.empty();
    }

    private static boolean endsAt(Spot spot, int node, StreetNetwork network) {
        return network.fromNode(spot.link()) == node || network.toNode(spot.link()) == node;
    }

    private static List<Piece> within(double metres, Snap snap, WalkGraph streets) {
        if (streets.closures().all().isEmpty()) {
            return List.of();
        }
        StreetNetwork network = streets.network();
        Coordinate point = pointOf(snap.spot(), network);
        Envelope box = new Envelope(point);
        box.expandBy(metres);
        List<Piece> found = new ArrayList<>();
        for (int link : network.linksNear(box)) {
            for (Closures.Blockage blockage : streets.closures().on(link)) {
                Piece piece = blockage.piece();
                if (piece.length() <= LONGEST_METRES
                        && streets.base().usable(link)
                        && Math.min(
                                        point.distance(network.shape(link).pointAt(piece.low())),
                                        point.distance(network.shape(link).pointAt(piece.high())))
                                <= metres) {
                    found.add(piece);
                }
            }
        }
        return found;
    }

    private static Coordinate pointOf(Spot spot, StreetNetwork network) {
        return network.shape(spot.link()).pointAt(spot.offset());
    }
}

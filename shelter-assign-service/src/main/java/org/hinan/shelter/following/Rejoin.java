package org.hinan.shelter.following;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.hinan.network.graph.Graph;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.town.Link;
import org.hinan.network.walk.Access;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalkGraph;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a given route, for a walker who is on it or near it.
 *
 * <p>A walker on the route follows it from there. Anyone else is led to one of its junctions by a Dijkstra search that
 * stops at 150 m, in which a metre off the route costs as much as three on it. A route may go the long way round to
 * avoid a crowd, and an even price would cut every such corner. It takes O(p + k log k) for p pieces and k arcs in reach.
 */
public final class Rejoin {
    private static final double REACH_METRES = 150;
    private static final double OFF_ROUTE_PRICE = 3;

    /** A stored position is rounded to about a centimetre. */
    private static final double SAME_SPOT_METRES = 0.05;

    private final WalkGraph streets;
    private final ModeGraph base;
    private final List<Piece> route;
    private final double metresPerRisk;

    /** A walk off the route as far as a node. Its piece is null on a connector. */
    private record Approach(
            @Nullable Approach before, @Nullable Piece piece, int node, double metres, double cost) {}

    /** A junction of the route: the index of the piece that starts there, and the cost of all that is left. */
    private record Junction(int index, double costLeft) {}

    private Rejoin(WalkGraph streets, List<Piece> route, double metresPerRisk) {
        this.streets = streets;
        base = streets.base();
        this.route = route;
        this.metresPerRisk = metresPerRisk;
    }

    /** The pieces from a spot to the route's end. Empty if the route is out of reach, or the rest of it cannot be walked. */
    public static Optional<List<Piece>> from(Spot spot, List<Piece> route, WalkGraph streets, double metresPerRisk) {
        if (route.isEmpty()) {
            return Optional.empty();
        }
        List<Piece> walked = streets.itinerary(Origin.at(spot), route).pieces();
        Rejoin rejoin = new Rejoin(streets, walked, metresPerRisk);
        return rejoin.along(spot).or(() -> rejoin.across(spot)).filter(rejoin::canBeWalked);
    }

    private Optional<List<Piece>> along(Spot spot) {
        for (int index = 0; index < route.size(); index++) {
            Piece piece = route.get(index);
            if (piece.link() == spot.link()
                    && spot.offset() >= piece.low() - SAME_SPOT_METRES
                    && spot.offset() <= piece.high() + SAME_SPOT_METRES) {
                List<Piece> rest = new ArrayList<>(route.subList(index, route.size()));
                if (Math.abs(spot.offset() - piece.from()) > SAME_SPOT_METRES) {
                    rest.set(
                            0,
                            new Piece(
                                    piece.link(),
                                    Math.max(piece.low(), Math.min(piece.high(), spot.offset())),
                                    piece.to()));
                }
                return Optional.of(rest);
            }
        }
        return Optional.empty();
    }

    private Optional<List<Piece>> across(Spot spot) {
        Int2ObjectMap<Junction> junctions = junctions();
        PriorityQueue<Approach> queue = new PriorityQueue<>(Comparator.comparingDouble(Approach::cost));
        for (Access way : streets.leaving(spot)) {
            queue.add(new Approach(
                    null, way.piece(), way.node(), way.piece().length(), OFF_ROUTE_PRICE * costOf(way.piece())));
        }
        IntSet settled = new IntOpenHashSet();
        Approach best = null;
        double least = Double.POSITIVE_INFINITY;
        while (!queue.isEmpty()) {
            Approach approach = queue.remove();
            Junction junction = junctions.get(approach.node());
            if (junction != null && approach.metres() <= SAME_SPOT_METRES) {
                return Optional.of(route.subList(junction.index(), route.size()));
            }
            if (junction != null && approach.cost() + junction.costLeft() < least) {
                best = approach;
                least = approach.cost() + junction.costLeft();
            }
            if (junction == null && settled.add(approach.node())) {
                extend(approach, queue);
            }
        }
        return best == null
                ? Optional.empty()
                : joined(best, junctions.get(best.node()).index());
    }

    private void extend(Approach approach, PriorityQueue<Approach> queue) {
        Graph graph = streets.graph();
        for (int slot = graph.begin(approach.node()); slot < graph.end(approach.node()); slot++) {
            int arc = graph.arcAt(slot);
            double metres = approach.metres() + streets.lengths()[arc];
            if (metres <= REACH_METRES) {
                Piece piece = base.linkOf(arc) == ModeGraph.NO_LINK ? null : base.pieceOf(arc);
                double cost = approach.cost() + (piece == null ? 0 : OFF_ROUTE_PRICE * costOf(piece));
                queue.add(new Approach(approach, piece, graph.headAt(slot), metres, cost));
            }
        }
    }

    private Optional<List<Piece>> joined(Approach approach, int index) {
        List<Piece> pieces = new ArrayList<>();
        for (Approach step = approach; step != null; step = step.before()) {
            if (step.piece() != null && step.piece().length() > 0) {
                pieces.add(step.piece());
            }
        }
        // Whoever comes up the route's last link from the far side would pass the door, and be turned back to it.
        if (pieces.stream()
                .anyMatch(piece -> piece.link() == route.get(route.size() - 1).link())) {
            return Optional.empty();
        }
        Collections.reverse(pieces);
        pieces.addAll(route.subList(index, route.size()));
        return Optional.of(pieces);
    }

    /** By node. A private way has one node for trips that start on it, and another for those that end there. */
    private Int2ObjectMap<Junction> junctions() {
        Int2ObjectMap<Junction> junctions = new Int2ObjectOpenHashMap<>();
        double costLeft = 0;
        boolean ending = true;
        for (int index = route.size() - 1; index >= 0; index--) {
            Piece piece = route.get(index);
            int link = piece.link();
            costLeft += costOf(piece);
            ending &= base.startingNode(link, false) != base.endingNode(link, false);
            if (piece.from() == base.network().whole(link, piece.forward()).from()) {
                int node = ending ? base.endingNode(link, !piece.forward()) : base.startingNode(link, !piece.forward());
                junctions.putIfAbsent(node, new Junction(index, costLeft));
            }
        }
        return junctions;
    }

    private double costOf(Piece piece) {
        return piece.length() + metresPerRisk * streets.riskOf(piece);
    }

    /** The route may have been chosen for another way of travelling, so steps and barriers are checked too. */
    private boolean canBeWalked(List<Piece> pieces) {
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            Link link = base.network().link(piece.link());
            boolean barred = index > 0
                    && (piece.forward() ? link.stoppedAtFrom() : link.stoppedAtTo()).contains(base.mode())
                    && piece.from()
                            == base.network()
                                    .whole(piece.link(), piece.forward())
                                    .from();
            if (barred || !base.usable(piece.link()) || !streets.isOpen(piece)) {
                return false;
            }
        }
        return true;
    }
}

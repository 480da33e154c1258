package org.hinan.network.walk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hinan.network.graph.Graph;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;

/**
 * One mode's graph under one scenario. The graph is shared with every other scenario, and only the lengths and risks
 * of its arcs are this one's own. A last-resort way, such as a ford, is shut unless some place has no other. Immutable.
 */
public final class WalkGraph {

    /** What an open last-resort arc is taken to add to a walk, when goals are compared. No walk is as long. */
    private static final double LAST_RESORT_METRES = 1e6;

    private final ModeGraph base;
    private final List<LinkRisk> linkRisks;
    private final Closures closures;
    private final double[] lengths;
    private final double[] risks;
    private final double[] metresAvoidingLastResorts;

    /** The last-resort ways that are open, by {@link #wayOf}. */
    private final BitSet neededWays = new BitSet();

    private final WalkGraph withoutLastResorts;

    /** Lays risks, one for each link, and closures over a graph. */
    public WalkGraph(ModeGraph base, List<LinkRisk> linkRisks, Closures closures) {
        this.base = base;
        this.linkRisks = linkRisks;
        this.closures = closures;
        lengths = new double[base.graph().arcCount()];
        risks = new double[lengths.length];
        for (int arc = 0; arc < lengths.length; arc++) {
            int link = base.linkOf(arc);
            if (link != ModeGraph.NO_LINK) {
                boolean shut = closures.closed(link) || linkRisks.get(link).impassable();
                lengths[arc] = shut ? Double.POSITIVE_INFINITY : base.network().length(link);
                risks[arc] = linkRisks.get(link).risk();
            }
        }
        BitSet shut = base.lastResortArcs();
        BitSet needed = shut.isEmpty() ? new BitSet() : LastResorts.needed(base, lengths);
        shut.andNot(needed);
        shut.stream().forEach(arc -> lengths[arc] = Double.POSITIVE_INFINITY);
        metresAvoidingLastResorts = needed.isEmpty() ? lengths : lengths.clone();
        for (int arc = needed.nextSetBit(0); arc >= 0; arc = needed.nextSetBit(arc + 1)) {
            neededWays.set(wayOf(base.pieceOf(arc)));
            metresAvoidingLastResorts[arc] += LAST_RESORT_METRES;
        }
        withoutLastResorts = needed.isEmpty() ? this : new WalkGraph(this);
    }

    /** Shuts the last-resort ways that another graph left open. */
    private WalkGraph(WalkGraph other) {
        base = other.base;
        linkRisks = other.linkRisks;
        closures = other.closures;
        risks = other.risks;
        lengths = other.lengths.clone();
        base.lastResortArcs().stream().forEach(arc -> lengths[arc] = Double.POSITIVE_INFINITY);
        metresAvoidingLastResorts = lengths;
        withoutLastResorts = this;
    }

    /** A number for a link in one direction. */
    private static int wayOf(Piece piece) {
        return 2 * piece.link() + (piece.forward() ? 0 : 1);
    }

    /**
     * What a search finds with every last-resort way shut, or failing that, on these streets. Someone with a choice of goals
     * thus never fords a river for one that is only nearer.
     */
    public <T> Optional<T> preferringOrdinaryWays(Function<WalkGraph, Optional<T>> search) {
        Optional<T> found = search.apply(withoutLastResorts);
        return found.isPresent() || neededWays.isEmpty() ? found : search.apply(this);
    }

    public ModeGraph base() {
        return base;
    }

    public StreetNetwork network() {
        return base.network();
    }

    public Graph graph() {
        return base.graph();
    }

    public Closures closures() {
        return closures;
    }

    /** The same streets and risks under other closures. */
    public WalkGraph with(Closures others) {
        return new WalkGraph(base, linkRisks, others);
    }

    /** Metres by arc, infinite where it is closed. The caller must not change the array. */
    public double[] lengths() {
        return lengths;
    }

    /** As {@link #lengths}, with a last-resort arc longer than any way round. */
    double[] metresAvoidingLastResorts() {
        return metresAvoidingLastResorts;
    }

    /** Risk by arc. The caller must not change the array. */
    public double[] risks() {
        return risks;
    }

    public double riskOf(Piece piece) {
        LinkRisk link = linkRisks.get(piece.link());
        return piece.length() >= network().length(piece.link()) ? link.risk() : link.riskOf(piece);
    }

    /** Whether a piece could be walked if nothing were closed. */
    boolean allows(Piece piece) {
        return piece.length() == 0
                || (base.allows(piece.link(), piece.forward())
                        && !linkRisks.get(piece.link()).impassable()
                        && !isNeedless(piece));
    }

    /** Whoever is on a last-resort way that is shut leaves it by the nearer end, or by either if a closure is on it. */
    private boolean isNeedless(Piece piece) {
        return base.isLastResort(piece.link(), piece.forward())
                && !neededWays.get(wayOf(piece))
                && piece.length() > network().length(piece.link()) / 2
                && !closures.closed(piece.link());
    }

    public boolean isOpen(Piece piece) {
        return allows(piece) && !closures.blocks(piece);
    }

    /**
     * Where a walk from a snapped point can begin. That is the spot itself, unless it lies in a closure: then it is each
     * way out of the closure, shortest first, up to the first that is no dead end. Take the first from which the goal
     * can be reached.
     */
    public List<Origin> origins(Snap snap) {
        return WaysOut.from(this, snap);
    }

    /** The open ways from a spot to the ends of its link. */
    public List<Access> leaving(Spot spot) {
        List<Access> ways = new ArrayList<>(2);
        int link = spot.link();
        addIfOpen(ways, base.startingNode(link, false), new Piece(link, spot.offset(), 0), 0);
        addIfOpen(
                ways,
                base.startingNode(link, true),
                new Piece(link, spot.offset(), network().length(link)),
                0);
        return ways;
    }

    /** The open ways from the graph to a destination. */
    public List<Access> entering(Destination destination) {
        List<Access> ways = new ArrayList<>();
        for (Piece target : destination.pieces()) {
            int link = target.link();
            double offRoad = destination.offRoadFrom(target);
            addIfOpen(ways, base.endingNode(link, false), new Piece(link, 0, target.low()), offRoad);
            addIfOpen(
                    ways, base.endingNode(link, true), new Piece(link, network().length(link), target.high()), offRoad);
        }
        return ways;
    }

    /** The way from a spot to a piece of a destination, if they share a link and nothing is closed between them. */
    public Optional<Piece> direct(Spot spot, Piece target) {
        double nearest = Math.max(target.low(), Math.min(target.high(), spot.offset()));
        Piece way = new Piece(spot.link(), spot.offset(), nearest);
        return target.link() == spot.link() && isOpen(way) ? Optional.of(way) : Optional.empty();
    }

    private void addIfOpen(List<Access> ways, int node, Piece piece, double offRoad) {
        if (isOpen(piece)) {
            ways.add(new Access(node, piece, offRoad));
        }
    }

    /** The walk out of any closure, onto the graph, along arcs, and off it. */
    public Itinerary itinerary(Origin origin, Piece first, int[] arcs, Piece last) {
        List<Piece> pieces = new ArrayList<>();
        pieces.add(first);
        pieces.addAll(base.piecesOf(arcs));
        pieces.add(last);
        return itinerary(origin, pieces);
    }

    /** The walk out of any closure, and then along pieces, of which there is at least one. */
    public Itinerary itinerary(Origin origin, List<Piece> onward) {
        List<Piece> pieces = new ArrayList<>(origin.wayOut().size() + onward.size());
        origin.wayOut().forEach(piece -> append(piece, pieces));
        onward.forEach(piece -> append(piece, pieces));
        if (pieces.isEmpty()) {
            pieces.add(onward.get(0));
        }
        double length = 0;
        double risk = 0;
        for (Piece piece : pieces) {
            length += piece.length();
            risk += riskOf(piece);
        }
        return new Itinerary(pieces, length, risk);
    }

    /** Drops a piece of no length, and joins one that only carries the last one on. */
    private static void append(Piece piece, List<Piece> pieces) {
        if (piece.length() == 0) {
            return;
        }
        Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null
                && last.link() == piece.link()
                && last.to() == piece.from()
                && last.forward() == piece.forward()) {
            pieces.set(pieces.size() - 1, new Piece(piece.link(), last.from(), piece.to()));
        } else {
            pieces.add(piece);
        }
    }
}

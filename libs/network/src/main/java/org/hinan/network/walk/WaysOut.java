package org.hinan.network.walk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.hinan.network.geo.Polyline;
import org.hinan.network.graph.Graph;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Leads someone out of the closures that they stand in. It is Dijkstra's search over the closed pieces alone, and each
 * branch ends where those do. Closures that the walker does not stand in stay shut.
 *
 * <p>The search ends at the first way out that leads on into the town. A longer one is never offered, even if only it
 * reaches the goal: it would lead someone at one end of a closed bridge over the bridge.
 */
final class WaysOut {

    /** Open streets are a pocket if they total less than this, and less than this share of their component. */
    private static final double POCKET_METRES = 1000;

    private static final double POCKET_SHARE = 0.2;

    private final WalkGraph streets;
    private final List<Closure> own;
    private final PriorityQueue<Branch> branches = new PriorityQueue<>(Comparator.comparingDouble(Branch::metres));
    private final IntSet visitedNodes = new IntOpenHashSet();

    /** A walk so far. It has either reached open street, or a node from which it can go on. */
    private record Branch(List<Piece> pieces, double metres, int node) {}

    private WaysOut(WalkGraph streets, List<Closure> own) {
        this.streets = streets;
        this.own = own;
    }

    static List<Origin> from(WalkGraph streets, Snap snap) {
        List<Closure> own = closuresAround(streets, snap);
        if (own.isEmpty()) {
            return List.of(Origin.at(snap.spot()));
        }
        return new WaysOut(streets, own).search(snap.spot());
    }

    private static List<Closure> closuresAround(WalkGraph streets, Snap snap) {
        Spot spot = snap.spot();
        List<Closure> around = new ArrayList<>();
        for (Closures.Blockage blockage : streets.closures().on(spot.link())) {
            Piece piece = blockage.piece();
            boolean within = piece.low() < spot.offset() && spot.offset() < piece.high();
            // At the very end of a closed link one is outside it, unless a zone covers the junction too.
            boolean atEnd = piece.low() == spot.offset() || piece.high() == spot.offset();
            if ((within
                            || (atEnd
                                    && blockage.closure()
                                            .shutsIn(streets.network().positionOf(spot))))
                    && !around.contains(blockage.closure())) {
                around.add(blockage.closure());
            }
        }
        for (Closure closure : streets.closures().all()) {
            if (closure.shutsIn(snap.point()) && !around.contains(closure)) {
                around.add(closure);
            }
        }
        return around;
    }

    private List<Origin> search(Spot start) {
        Branch none = new Branch(List.of(), 0, ShortestPaths.NONE);
        ModeGraph base = streets.base();
        extend(none, start, false, base.startingNode(start.link(), false));
        extend(none, start, true, base.startingNode(start.link(), true));
        List<Origin> origins = new ArrayList<>();
        while (!branches.isEmpty()) {
            Branch branch = branches.remove();
            if (branch.node() == ShortestPaths.NONE) {
                Piece last = branch.pieces().get(branch.pieces().size() - 1);
                Origin origin = new Origin(new Spot(last.link(), last.to()), branch.pieces(), own);
                origins.add(origin);
                if (!leadsToPocket(origin.spot())) {
                    break;
                }
            } else if (visitedNodes.add(branch.node())) {
                branchOut(branch);
            }
        }
        return origins;
    }

    /** Whether the open streets from a spot soon run out, as they do at the far end of a closed lane. */
    private boolean leadsToPocket(Spot spot) {
        ModeGraph base = streets.base();
        double enough = Math.min(POCKET_METRES, POCKET_SHARE * base.componentMetres(base.component(spot.link())));
        IntSet nodes = new IntOpenHashSet();
        IntSet links = new IntOpenHashSet();
        IntArrayList frontier = new IntArrayList();
        double metres = 0;
        for (Access way : streets.leaving(spot)) {
            metres += way.piece().length();
            links.add(spot.link());
            frontier.add(way.node());
        }
        Graph graph = streets.graph();
        while (!frontier.isEmpty() && metres < enough) {
            int node = frontier.popInt();
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                double length = streets.lengths()[graph.arcAt(slot)];
                if (Double.isFinite(length) && links.add(base.linkOf(graph.arcAt(slot)))) {
                    metres += length;
                }
                if (Double.isFinite(length) && nodes.add(graph.headAt(slot))) {
                    frontier.add(graph.headAt(slot));
                }
            }
        }
        return metres < enough;
    }

    private void branchOut(Branch branch) {
        Graph graph = streets.graph();
        for (int slot = graph.begin(branch.node()); slot < graph.end(branch.node()); slot++) {
            int arc = graph.arcAt(slot);
            if (streets.base().linkOf(arc) == ModeGraph.NO_LINK) {
                branches.add(new Branch(branch.pieces(), branch.metres(), graph.head(arc)));
            } else {
                Piece whole = streets.base().pieceOf(arc);
                extend(branch, new Spot(whole.link(), whole.from()), whole.forward(), graph.head(arc));
            }
        }
    }

    /** A bridge or a tunnel that a zone spared is open, but whoever is on it has not left the zone yet. */
    private List<Polyline.Part> coveredParts(int link) {
        List<Polyline.Part> parts = new ArrayList<>();
        for (Closures.Blockage blockage : streets.closures().on(link)) {
            if (own.contains(blockage.closure())) {
                parts.add(new Polyline.Part(
                        blockage.piece().low(), blockage.piece().high()));
            }
        }
        StreetNetwork network = streets.network();
        for (Closure closure : own) {
            if (closure.zone() != null && network.link(link).road().level() != Level.STREET) {
                parts.addAll(network.shape(link)
                        .partsIn(PreparedGeometryFactory.prepare(
                                network.projection().toMetres(closure.zone()))));
            }
        }
        return Polyline.joined(parts);
    }

    /** Walks along a link for as long as the walker's own closures cover it. */
    private void extend(Branch branch, Spot from, boolean forward, int farNode) {
        List<Closures.Blockage> blockages = streets.closures().on(from.link());
        List<Polyline.Part> covered = coveredParts(from.link());
        double to = covered.stream()
                .filter(part -> part.start() <= from.offset() && from.offset() <= part.end())
                .mapToDouble(part -> forward ? part.end() : part.start())
                .findFirst()
                .orElse(from.offset());
        Piece piece = new Piece(from.link(), from.offset(), to);
        boolean shut = blockages.stream()
                .anyMatch(blockage ->
                        !own.contains(blockage.closure()) && blockage.piece().overlaps(piece));
        if (shut || !streets.allows(piece)) {
            return;
        }
        List<Piece> pieces = new ArrayList<>(branch.pieces());
        pieces.add(piece);
        boolean atNode = to == streets.network().whole(from.link(), forward).to();
        branches.add(new Branch(pieces, branch.metres() + piece.length(), atNode ? farNode : ShortestPaths.NONE));
    }
}

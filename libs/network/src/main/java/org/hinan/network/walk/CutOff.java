package org.hinan.network.walk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.hinan.network.graph.Graph;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Spot;

/**
 * Why no open walk joins an origin to its goals.
 *
 * @param origin true when it is the origin that is shut in, and false when it is the goals
 * @param closures those that stand between the two; none means that the streets themselves allow no way
 */
public record CutOff(boolean origin, List<Closure> closures) {

    /**
     * Explains a search that found nothing. The side that reaches less of the network is the one that is cut off, and
     * the closures named are those on its edge.
     */
    public static CutOff between(WalkGraph streets, Snap from, List<Destination> goals) {
        List<Spot> starts = new ArrayList<>(List.of(from.spot()));
        streets.origins(from).forEach(origin -> starts.add(origin.spot()));
        Side start = new Side(streets, streets.graph());
        for (Spot spot : starts) {
            start.addLink(spot.link(), streets.leaving(spot));
        }
        Side end = new Side(streets, streets.graph().reversed());
        for (Destination goal : goals) {
            for (Piece piece : goal.pieces()) {
                end.addLink(piece.link(), streets.entering(new Destination(List.of(piece))));
            }
        }
        boolean origin = start.spread() <= end.spread();
        Side shutIn = origin ? start : end;
        return new CutOff(
                origin, joinedWithoutClosures(streets, from.spot(), goals) ? shutIn.closuresAround() : List.of());
    }

    private static boolean joinedWithoutClosures(WalkGraph streets, Spot from, List<Destination> goals) {
        return new WalksTo(streets.with(Closures.NONE), goals, 0)
                .from(List.of(Origin.at(from)))
                .isPresent();
    }

    /** The closures by id and reason, for a message. */
    public String labels() {
        return closures.stream().map(Closure::label).collect(Collectors.joining(", "));
    }

    /** Everything that one end of the trip can reach. */
    private static final class Side {

        private final WalkGraph streets;
        private final Graph graph;
        private final ShortestPaths paths;
        private final BitSet links = new BitSet();

        Side(WalkGraph streets, Graph graph) {
            this.streets = streets;
            this.graph = graph;
            paths = new ShortestPaths(graph, streets.lengths());
        }

        void addLink(int link, List<Access> ways) {
            links.set(link);
            ways.forEach(way -> paths.addSource(way.node(), 0));
        }

        /** Explores the side, and returns how many links it touches. */
        int spread() {
            for (int node = paths.settleNext(); node != ShortestPaths.NONE; node = paths.settleNext()) {
                for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                    int link = streets.base().linkOf(graph.arcAt(slot));
                    if (link != ModeGraph.NO_LINK) {
                        links.set(link);
                    }
                }
            }
            return links.cardinality();
        }

        /** The closures on the side's edge, leaving out those that can be walked around within it. */
        List<Closure> closuresAround() {
            ModeGraph base = streets.base();
            return links.stream()
                    .filter(link -> !reached(base, link, false) || !reached(base, link, true))
                    .boxed()
                    .flatMap(link -> streets.closures().on(link).stream())
                    .map(Closures.Blockage::closure)
                    .distinct()
                    .toList();
        }

        private boolean reached(ModeGraph base, int link, boolean toEnd) {
            return Math.min(paths.cost(base.startingNode(link, toEnd)), paths.cost(base.endingNode(link, toEnd)))
                    < Double.POSITIVE_INFINITY;
        }
    }
}

package org.hinan.bench.routes;

import com.graphhopper.routing.AStarBidirection;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.List;
import org.hinan.bench.harness.Clock;
import org.hinan.network.geo.Position;
import org.hinan.network.graph.Graph;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.town.Party;
import org.hinan.network.walk.WalkGraph;

/** The search of GraphHopper's flexible mode: A* from both ends, with no contraction hierarchy and no landmarks. */
final class GraphHopperRouter implements Router {

    private final BaseGraph graph = new BaseGraph.Builder(Integer.BYTES).create();
    private final Weighting weighting;

    GraphHopperRouter(WalkGraph streets) {
        placeNodes(streets.base());
        List<Edge> edges = Edge.of(streets);
        double[] metresByKey = new double[2 * edges.size()];
        for (Edge edge : edges) {
            int key = graph.edge(edge.from(), edge.to())
                    .setDistance(edge.metres())
                    .getEdgeKey();
            metresByKey[key] = edge.metres();
            metresByKey[key ^ 1] = edge.twoWay() ? edge.metres() : Double.POSITIVE_INFINITY;
        }
        weighting = new Lengths(metresByKey);
    }

    /** A connector joins two nodes at one place, and its public end may lie on no link of its own layer. */
    private void placeNodes(ModeGraph base) {
        Graph ours = base.graph();
        Position[] positions = new Position[ours.nodeCount()];
        for (int arc = 0; arc < ours.arcCount(); arc++) {
            if (base.linkOf(arc) != ModeGraph.NO_LINK) {
                Piece piece = base.pieceOf(arc);
                positions[ours.tail(arc)] = base.network().positionOf(new Spot(piece.link(), piece.from()));
                positions[ours.head(arc)] = base.network().positionOf(new Spot(piece.link(), piece.to()));
            }
        }
        for (int arc = 0; arc < ours.arcCount(); arc++) {
            if (positions[ours.head(arc)] == null) {
                positions[ours.head(arc)] = positions[ours.tail(arc)];
            }
        }
        for (int node = 0; node < positions.length; node++) {
            if (positions[node] != null) {
                graph.getNodeAccess().setNode(node, positions[node].lat(), positions[node].lon());
            }
        }
    }

    @Override
    public String name() {
        return "GraphHopper";
    }

    @Override
    public Clock clock() {
        return Clock.THREAD;
    }

    @Override
    public double metres(Trip trip) {
        return new AStarBidirection(graph, weighting, TraversalMode.NODE_BASED)
                .calcPath(trip.from(), trip.to())
                .getWeight();
    }

    /** Our lengths as they are. GraphHopper's own store would round them to millimetres. */
    private record Lengths(double[] metresByKey) implements Weighting {

        /** Its estimate is measured on a sphere, which can be 0.6% longer than the ellipsoid. */
        @Override
        public double calcMinWeightPerDistance() {
            return 0.99;
        }

        @Override
        public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
            return metresByKey[edge.getEdgeKey() ^ (reverse ? 1 : 0)];
        }

        @Override
        public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
            return Math.round(1000 * calcEdgeWeight(edge, reverse) / Party.DEFAULT_SPEED);
        }

        @Override
        public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
            return 0;
        }

        @Override
        public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
            return 0;
        }

        @Override
        public boolean hasTurnCosts() {
            return false;
        }

        @Override
        public String getName() {
            return "lengths";
        }
    }
}

package org.hinan.bench.routes;

import java.util.List;
import java.util.stream.IntStream;
import org.hinan.bench.harness.Clock;
import org.hinan.network.walk.WalkGraph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** JGraphT's plain Dijkstra, which stops at the goal. */
final class JGraphTRouter implements Router {

    private final DirectedWeightedPseudograph<Integer, DefaultWeightedEdge> graph =
            new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    private final DijkstraShortestPath<Integer, DefaultWeightedEdge> dijkstra = new DijkstraShortestPath<>(graph);

    JGraphTRouter(WalkGraph streets) {
        // One object for each node, so that its hash maps find a key by identity.
        List<Integer> nodes =
                IntStream.range(0, streets.graph().nodeCount()).boxed().toList();
        nodes.forEach(graph::addVertex);
        for (Edge edge : Edge.of(streets)) {
            graph.setEdgeWeight(graph.addEdge(nodes.get(edge.from()), nodes.get(edge.to())), edge.metres());
            if (edge.twoWay()) {
                graph.setEdgeWeight(graph.addEdge(nodes.get(edge.to()), nodes.get(edge.from())), edge.metres());
            }
        }
    }

    @Override
    public String name() {
        return "JGraphT";
    }

    @Override
    public Clock clock() {
        return Clock.THREAD;
    }

    @Override
    public double metres(Trip trip) {
        return dijkstra.getPath(trip.from(), trip.to()).getWeight();
    }
}

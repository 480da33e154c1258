package org.hinan.network.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.BellmanFordShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class ShortestPathsTest {

    @Test
    void agreesWithBellmanFordInBothDirectionsAndAfterReuse() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            int nodes = 2 + random.nextInt(120);
            var oracle = new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
            IntStream.range(0, nodes).forEach(oracle::addVertex);
            Graph.Builder builder = new Graph.Builder();
            double[] costs = new double[nodes * 3];
            for (int arc = 0; arc < costs.length; arc++) {
                int tail = random.nextInt(nodes);
                int head = random.nextInt(nodes);
                builder.addArc(tail, head);
                costs[arc] = random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(20);
                if (Double.isFinite(costs[arc])) {
                    oracle.setEdgeWeight(oracle.addEdge(tail, head), costs[arc]);
                }
            }
            Graph graph = builder.build(nodes);
            ShortestPaths paths = new ShortestPaths(graph, costs);
            paths.addSource(1, 0);
            paths.settleUpTo(10);
            paths.reset();
            paths.addSource(0, 0);
            paths.settleAll();

            var expected = new BellmanFordShortestPath<>(oracle).getPaths(0);
            for (int node = 0; node < nodes; node++) {
                assertThat(paths.cost(node)).as("seed %d", seed).isEqualTo(expected.getWeight(node));
                if (Double.isFinite(paths.cost(node))) {
                    assertThat(Arrays.stream(paths.arcsTo(node))
                                    .mapToDouble(arc -> costs[arc])
                                    .sum())
                            .isEqualTo(paths.cost(node));
                }
            }
            assertThat(ShortestPaths.from(graph.reversed(), costs, 1).cost(0)).isEqualTo(expected.getWeight(1));
        }
    }
}

package org.hinan.bench.restoration;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Effect;
import org.hinan.restoration.model.Demand;
import org.hinan.restoration.model.Repair;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.Site;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** K from scratch, by one JGraphT search from each place. The graph is built once, and a repair changes one edge. */
final class JGraphTAccessibility {
    private final RestorationProblem problem;
    private final Graph<Integer, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
    private final List<DefaultWeightedEdge> edges = new ArrayList<>();

    /** No two sites may share a link. */
    JGraphTAccessibility(RestorationProblem problem) {
        this.problem = problem;
        RoadNetwork roads = problem.roads();
        IntStream.range(0, roads.nodeCount()).forEach(graph::addVertex);
        IntStream.range(0, roads.linkCount())
                .forEach(link ->
                        edges.add(Graphs.addEdge(graph, roads.from()[link], roads.to()[link], roads.minutes()[link])));
    }

    double on(double day, Schedule schedule) {
        Set<Integer> done = schedule.repairs().stream()
                .filter(repair -> repair.endDay() <= day)
                .map(Repair::site)
                .collect(Collectors.toSet());
        for (int number = 0; number < problem.sites().size(); number++) {
            Site site = problem.sites().get(number);
            double normal = problem.roads().minutes()[site.link()];
            double damaged = site.effect() == Effect.CLOSED ? problem.horizonMinutes() : 2 * normal;
            graph.setEdgeWeight(edges.get(site.link()), done.contains(number) ? normal : damaged);
        }
        Demand demand = problem.demand();
        DijkstraShortestPath<Integer, DefaultWeightedEdge> search = new DijkstraShortestPath<>(graph);
        double total = 0;
        for (int from = 1; from < demand.count(); from++) {
            ShortestPathAlgorithm.SingleSourcePaths<Integer, DefaultWeightedEdge> paths =
                    search.getPaths(demand.node(from));
            for (int to = 0; to < from; to++) {
                total += demand.sharesOf(from)[to]
                        * Math.max(0, problem.horizonMinutes() - paths.getWeight(demand.node(to)));
            }
        }
        return total;
    }
}

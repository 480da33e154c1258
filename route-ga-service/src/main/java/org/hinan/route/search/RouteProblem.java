package org.hinan.route.search;

import java.util.List;
import org.hinan.network.graph.Graph;

/**
 * A graph to cross from any start to any goal. Loops and parallel arcs are fine, terminals may share a node, and a
 * start may be a goal. The arrays are neither copied nor scanned, since a query must not cost as much as the graph.
 *
 * @param length by arc, zero or more; infinity closes the arc
 * @param risk by arc, zero or more, and finite wherever the arc is open
 */
public record RouteProblem(Graph graph, double[] length, double[] risk, List<Terminal> starts, List<Terminal> goals) {

    public RouteProblem {
        if (length.length != graph.arcCount() || risk.length != graph.arcCount()) {
            throw new IllegalArgumentException("Give one length and one risk for each arc");
        }
        starts = List.copyOf(starts);
        goals = List.copyOf(goals);
    }

    /** A route with its totals, summed in walking order so that one route always has the same totals. */
    public GraphRoute route(int start, int goal, int[] arcs) {
        double totalLength = starts.get(start).length();
        double totalRisk = starts.get(start).risk();
        for (int arc : arcs) {
            totalLength += length[arc];
            totalRisk += risk[arc];
        }
        Terminal end = goals.get(goal);
        return new GraphRoute(start, goal, arcs, totalLength + end.length(), totalRisk + end.risk());
    }
}

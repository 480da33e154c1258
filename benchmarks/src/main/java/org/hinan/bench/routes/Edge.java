package org.hinan.bench.routes;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.graph.Graph;
import org.hinan.network.walk.WalkGraph;

/** One open arc, or a pair of opposite ones, as routers that store a street once would have it. */
record Edge(int from, int to, double metres, boolean twoWay) {

    /** Loops are left out: no shortest path takes one, and GraphHopper refuses them. */
    static List<Edge> of(WalkGraph streets) {
        Graph graph = streets.graph();
        double[] lengths = streets.lengths();
        List<Edge> edges = new ArrayList<>();
        int arc = 0;
        while (arc < graph.arcCount()) {
            int next = arc + 1;
            boolean twoWay = next < graph.arcCount()
                    && graph.tail(next) == graph.head(arc)
                    && graph.head(next) == graph.tail(arc)
                    && lengths[next] == lengths[arc];
            if (Double.isFinite(lengths[arc]) && graph.tail(arc) != graph.head(arc)) {
                edges.add(new Edge(graph.tail(arc), graph.head(arc), lengths[arc], twoWay));
            }
            arc += twoWay ? 2 : 1;
        }
        return edges;
    }
}

package org.hinan.restoration.model;

import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import org.hinan.network.graph.Graph;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.task.Check;
import org.hinan.network.task.Cores;
import org.hinan.network.task.Progress;

/**
 * Undamaged two-way roads, as arrays by link. Parallel links and loops are fine.
 *
 * @param minutes the time to drive each link
 */
public record RoadNetwork(int nodeCount, int[] from, int[] to, double[] minutes) {

    public static final double MAX_LINK_MINUTES = 1e6;

    public RoadNetwork {
        if (from.length != minutes.length || to.length != minutes.length) {
            throw new IllegalArgumentException("Give two ends and a time for each link");
        }
        for (int link = 0; link < minutes.length; link++) {
            if (!(minutes[link] >= 0 && minutes[link] <= MAX_LINK_MINUTES)) {
                Check.range("links[" + link + "].time", minutes[link], 0, MAX_LINK_MINUTES);
            }
        }
    }

    public int linkCount() {
        return minutes.length;
    }

    /**
     * The longest of the quickest trips between places, leaving out pairs that no road connects. It is 0 when no two
     * places are connected and apart. Takes one Dijkstra search a place.
     *
     * @param places nodes
     */
    public double longestTripMinutes(int[] places, Progress progress) {
        Demand.checkPlaceCount(places.length);
        Graph graph = graph();
        double[] arcMinutes = byArc(minutes);
        DoubleAccumulator longest = new DoubleAccumulator(Math::max, 0);
        Cores.forEach(places.length, progress, index -> {
            ShortestPaths paths = ShortestPaths.from(graph, arcMinutes, places[index]);
            IntStream.of(places)
                    .mapToDouble(paths::cost)
                    .filter(Double::isFinite)
                    .forEach(longest::accumulate);
        });
        return longest.get();
    }

    /** A search over these roads, at the given times by link. Link i is the arcs 2i and 2i + 1. */
    public ShortestPaths shortestPaths(double[] linkMinutes) {
        return new ShortestPaths(graph(), byArc(linkMinutes));
    }

    Graph graph() {
        Graph.Builder builder = new Graph.Builder();
        for (int link = 0; link < linkCount(); link++) {
            builder.addArc(from[link], to[link]);
            builder.addArc(to[link], from[link]);
        }
        return builder.build(nodeCount);
    }

    static double[] byArc(double[] linkMinutes) {
        double[] arcMinutes = new double[2 * linkMinutes.length];
        Arrays.setAll(arcMinutes, arc -> linkMinutes[arc / 2]);
        return arcMinutes;
    }
}

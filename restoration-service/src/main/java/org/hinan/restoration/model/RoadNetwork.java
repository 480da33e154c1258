package org.hinan.restoration.model;

import org.hinan.network.graph.Graph;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.task.Check;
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
        ShortestPaths paths = shortestPaths(minutes);
        double longest = 0;
        for (int index = 0; index < places.length; index++) {
            progress.report((double) index / places.length);
            paths.reset();
            paths.addSource(places[index], 0);
            paths.settleAll();
            for (int place : places) {
                if (Double.isFinite(paths.cost(place))) {
                    longest = Math.max(longest, paths.cost(place));
                }
            }
        }
        return longest;
    }

    /** A search over these roads, at the given times by link. Link i is the arcs 2i and 2i + 1. */
    public ShortestPaths shortestPaths(double[] linkMinutes) {
        Graph.Builder builder = new Graph.Builder();
        double[] arcMinutes = new double[2 * linkCount()];
        for (int link = 0; link < linkCount(); link++) {
            arcMinutes[builder.addArc(from[link], to[link])] = linkMinutes[link];
            arcMinutes[builder.addArc(to[link], from[link])] = linkMinutes[link];
        }
        return new ShortestPaths(builder.build(nodeCount), arcMinutes);
    }
}

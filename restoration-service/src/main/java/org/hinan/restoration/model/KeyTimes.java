package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.hinan.network.graph.Graph;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.task.Cores;
import org.hinan.network.task.Progress;

/**
 * The network reduced to its key nodes: the places, which come first, and the ends of some sites' links. Times are capped at
 * the horizon, past which they make no difference. Immutable.
 *
 * @param minutes between keys, before any repair
 * @param fromKeys by site; {@link #NO_KEY} for one that is not among those kept
 */
record KeyTimes(double[][] minutes, int[] fromKeys, int[] toKeys) {
    static final int NO_KEY = -1;

    /** Takes one Dijkstra search of the damaged network for each key. */
    static KeyTimes measure(RestorationProblem problem, int[] sites, Progress progress) {
        RoadNetwork roads = problem.roads();
        Keys keys = new Keys(
                problem,
                IntStream.range(0, problem.demand().count())
                        .map(problem.demand()::node)
                        .toArray());
        for (int site : sites) {
            int link = problem.sites().get(site).link();
            keys.add(site, roads.from()[link], roads.to()[link]);
        }
        int[] nodes = keys.members.toIntArray();
        Graph graph = roads.graph();
        double[] arcMinutes = RoadNetwork.byArc(new Damage(problem).linkMinutes());
        double[][] table = new double[nodes.length][nodes.length];
        Cores.forEach(nodes.length, progress, key -> {
            ShortestPaths paths = new ShortestPaths(graph, arcMinutes);
            paths.addSource(nodes[key], 0);
            for (int other = 0; other < key; other++) {
                while (paths.nextCost() < Math.min(problem.horizonMinutes(), paths.cost(nodes[other]))) {
                    paths.settleNext();
                }
                table[key][other] = Math.min(problem.horizonMinutes(), paths.cost(nodes[other]));
                table[other][key] = table[key][other];
            }
        });
        return new KeyTimes(table, keys.fromKeys, keys.toKeys);
    }

    /** The smaller table that some of these sites need. */
    KeyTimes only(RestorationProblem problem, int[] sites) {
        Keys keys =
                new Keys(problem, IntStream.range(0, problem.demand().count()).toArray());
        IntStream.of(sites).forEach(site -> keys.add(site, fromKeys[site], toKeys[site]));
        double[][] table = keys.members
                .intStream()
                .mapToObj(key -> keys.members
                        .intStream()
                        .mapToDouble(other -> minutes[key][other])
                        .toArray())
                .toArray(double[][]::new);
        return new KeyTimes(table, keys.fromKeys, keys.toKeys);
    }

    /** Numbers the ends of links after the places, each once. */
    private static final class Keys {
        private final IntArrayList members;
        private final Int2IntOpenHashMap numbers;
        private final int[] fromKeys;
        private final int[] toKeys;

        Keys(RestorationProblem problem, int[] places) {
            members = new IntArrayList(places);
            numbers = new Int2IntOpenHashMap(
                    places, IntStream.range(0, places.length).toArray());
            fromKeys = IntStream.generate(() -> NO_KEY)
                    .limit(problem.sites().size())
                    .toArray();
            toKeys = fromKeys.clone();
        }

        void add(int site, int from, int to) {
            fromKeys[site] = number(from);
            toKeys[site] = number(to);
        }

        private int number(int member) {
            if (!numbers.containsKey(member)) {
                numbers.put(member, members.size());
                members.add(member);
            }
            return numbers.get(member);
        }
    }
}

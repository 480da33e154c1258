package org.hinan.restoration.roads;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hinan.network.scenario.Effect;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Site;

/**
 * Gives a place a node of its own partway along a road, where the road's nearer end would not do: that end is far off, or damage
 * on the same road may lie between the two.
 */
public final class RoadCuts {
    private static final double FAR_METRES = 200;
    private static final double AT_END_METRES = 1;

    private final RoadNetwork roads;
    private final List<Site> sites;

    /** By road, the node at each share of its length. */
    private final Map<Integer, NavigableMap<Double, Integer>> cuts = new TreeMap<>();

    private int nodeCount;

    /** Some roads after their cuts, and their sites in the same order as before. */
    public record Cut(RoadNetwork roads, List<Site> sites) {}

    public RoadCuts(RoadNetwork roads, List<Site> sites) {
        this.roads = roads;
        this.sites = sites;
        nodeCount = roads.nodeCount();
    }

    /** The node for a point that is so many metres along a road. A new one has a number past those of the uncut roads. */
    public int nodeAt(int road, double metres, double roadMetres) {
        double share = metres / roadMetres;
        double toEnd = Math.min(metres, roadMetres - metres);
        List<Site> here = sites.stream().filter(site -> site.link() == road).toList();
        // A damaged stretch cannot be cut. A place in one goes to the end with fewer closed sites on the way.
        boolean within = here.stream().anyMatch(site -> site.low() < share && share < site.high());
        if (within || toEnd <= (here.isEmpty() ? FAR_METRES : AT_END_METRES)) {
            List<Site> closed = here.stream()
                    .filter(site -> within && site.effect() == Effect.CLOSED)
                    .toList();
            long before = closed.stream().filter(site -> site.high() <= share).count();
            long after = closed.stream().filter(site -> site.low() >= share).count();
            return (before == after ? metres <= roadMetres / 2 : before < after)
                    ? roads.from()[road]
                    : roads.to()[road];
        }
        return cuts.computeIfAbsent(road, unused -> new TreeMap<>()).computeIfAbsent(share, unused -> nodeCount++);
    }

    /** A cut road keeps its number for its first part, and the other parts come after all the roads. */
    public Cut apply() {
        IntArrayList from = new IntArrayList(roads.from());
        IntArrayList to = new IntArrayList(roads.to());
        DoubleArrayList minutes = new DoubleArrayList(roads.minutes());
        Map<Integer, NavigableMap<Double, Integer>> partsByStart = new HashMap<>();
        cuts.forEach((road, nodes) -> {
            NavigableMap<Double, Integer> parts = new TreeMap<>(Map.of(0.0, road));
            nodes.forEach((share, node) -> {
                int before = parts.lastEntry().getValue();
                to.set(before, (int) node);
                minutes.set(before, roads.minutes()[road] * (share - parts.lastKey()));
                parts.put(share, from.size());
                from.add((int) node);
                to.add(roads.to()[road]);
                minutes.add(roads.minutes()[road] * (1 - share));
            });
            partsByStart.put(road, parts);
        });
        List<Site> moved = sites.stream()
                .map(site -> partsByStart.containsKey(site.link())
                        ? new Site(
                                partsByStart
                                        .get(site.link())
                                        .floorEntry(site.low())
                                        .getValue(),
                                site.effect(),
                                site.repairDays(),
                                site.low(),
                                site.high())
                        : site)
                .toList();
        return new Cut(new RoadNetwork(nodeCount, from.toIntArray(), to.toIntArray(), minutes.toDoubleArray()), moved);
    }
}

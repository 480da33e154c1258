package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;
import org.hinan.network.graph.DisjointSets;

/**
 * Which crew can drive to which site, as repairs open roads. The closures cut the network into islands. Only those
 * with a depot or the end of a damaged link matter, and a repair can only join two of them.
 */
final class CrewAccess {

    private static final int NO_DEPOT = -1;

    // Islands, by crew and by site.
    private final int[] depots;
    private final int[] fromEnds;
    private final int[] toEnds;

    private final DisjointSets islands;
    private final Damage damage;

    /** The state before any repair. */
    CrewAccess(RestorationProblem problem) {
        damage = new Damage(problem);
        RoadNetwork roads = problem.roads();
        double[] minutes = damage.linkMinutes();
        DisjointSets nodes = new DisjointSets(roads.nodeCount());
        for (int link = 0; link < minutes.length; link++) {
            if (Double.isFinite(minutes[link])) {
                nodes.join(roads.from()[link], roads.to()[link]);
            }
        }
        Int2IntMap numbers = new Int2IntOpenHashMap();
        IntUnaryOperator islandOf = node -> {
            numbers.putIfAbsent(nodes.find(node), numbers.size());
            return numbers.get(nodes.find(node));
        };
        depots = problem.crews().stream()
                .mapToInt(crew -> crew.depot().stream().map(islandOf).findAny().orElse(NO_DEPOT))
                .toArray();
        fromEnds = problem.sites().stream()
                .mapToInt(site -> islandOf.applyAsInt(roads.from()[site.link()]))
                .toArray();
        toEnds = problem.sites().stream()
                .mapToInt(site -> islandOf.applyAsInt(roads.to()[site.link()]))
                .toArray();
        islands = new DisjointSets(numbers.size());
    }

    private CrewAccess(CrewAccess original) {
        depots = original.depots;
        fromEnds = original.fromEnds;
        toEnds = original.toEnds;
        islands = original.islands.copy();
        damage = original.damage.copy();
    }

    CrewAccess copy() {
        return new CrewAccess(this);
    }

    boolean reaches(int crew, int site) {
        if (depots[crew] == NO_DEPOT) {
            return true;
        }
        int home = islands.find(depots[crew]);
        return home == islands.find(fromEnds[site]) || home == islands.find(toEnds[site]);
    }

    void repair(int site) {
        damage.repair(site);
        if (Double.isFinite(damage.minutesAt(site))) {
            islands.join(fromEnds[site], toEnds[site]);
        }
    }
}

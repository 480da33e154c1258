package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.task.Progress;

/**
 * The quickest times between key nodes, kept current as repairs end. The keys are the places, which come first, and
 * the ends of the planned sites' links. Times are capped at the horizon, past which they make no difference.
 *
 * <p>A repair only makes one link u–v quicker. So the only trips that gain run from a key that now gets to v sooner by
 * way of u, to a key that now gets to u sooner by way of v. Finding both sides takes O(k) for k keys, and updating them
 * takes the product of their sizes, which is usually far under k². A key is dropped once its last site is done.
 */
final class TravelTimes {

    private final int placeCount;
    private final double horizonMinutes;
    private final Damage damageAtFirst;
    private final double[][] minutesAtFirst;

    // Keys, by site.
    private final int[] fromKeys;
    private final int[] toKeys;

    /** By key, how many site ends lie there. */
    private final int[] usesAtFirst;

    private final double[][] minutes;
    private final int[] uses;
    private final Side fromSide;
    private final Side toSide;
    private Damage damage;

    /** Takes one Dijkstra search of the damaged network for each key. */
    TravelTimes(RestorationProblem problem, int[] plannedSites, Progress progress) {
        placeCount = problem.places().length;
        horizonMinutes = problem.horizonMinutes();
        damageAtFirst = new Damage(problem);
        damage = damageAtFirst.copy();
        IntArrayList nodes = new IntArrayList(problem.places());
        Int2IntMap keys = new Int2IntOpenHashMap();
        for (int place = 0; place < placeCount; place++) {
            keys.put(nodes.getInt(place), place);
        }
        fromKeys = new int[problem.sites().size()];
        toKeys = new int[problem.sites().size()];
        usesAtFirst = new int[placeCount + 2 * plannedSites.length];
        for (int site : plannedSites) {
            int link = problem.sites().get(site).link();
            fromKeys[site] = keyOf(problem.roads().from()[link], keys, nodes);
            toKeys[site] = keyOf(problem.roads().to()[link], keys, nodes);
            usesAtFirst[fromKeys[site]]++;
            usesAtFirst[toKeys[site]]++;
        }
        ShortestPaths paths = problem.roads().shortestPaths(damageAtFirst.linkMinutes());
        minutesAtFirst = measure(paths, nodes.toIntArray(), horizonMinutes, progress);
        minutes = new double[nodes.size()][nodes.size()];
        uses = new int[nodes.size()];
        fromSide = new Side(nodes.size());
        toSide = new Side(nodes.size());
    }

    /** K before any repair. */
    double accessibilityAtFirst() {
        double total = 0;
        for (int place = 0; place < placeCount; place++) {
            for (int other = 0; other < place; other++) {
                total += horizonMinutes - minutesAtFirst[place][other];
            }
        }
        return total / pairCount();
    }

    /** Goes back to the state before any repair. Each schedule begins with this. */
    void reset() {
        for (int key = 0; key < minutes.length; key++) {
            System.arraycopy(minutesAtFirst[key], 0, minutes[key], 0, minutes.length);
        }
        System.arraycopy(usesAtFirst, 0, uses, 0, uses.length);
        damage = damageAtFirst.copy();
    }

    /** Ends the repair of a site, and returns the gain in K. */
    double repair(int site) {
        damage.repair(site);
        double linkMinutes = damage.minutesAt(site);
        double[] fromRow = minutes[fromKeys[site]];
        double[] toRow = minutes[toKeys[site]];
        boolean isShortcut = linkMinutes < fromRow[toKeys[site]];
        uses[fromKeys[site]]--;
        uses[toKeys[site]]--;
        if (!isShortcut) {
            return 0;
        }
        fromSide.size = 0;
        toSide.size = 0;
        for (int key = 0; key < uses.length; key++) {
            if (key >= placeCount && uses[key] == 0) {
                continue;
            }
            if (fromRow[key] + linkMinutes < toRow[key]) {
                fromSide.add(key, fromRow[key]);
            } else if (toRow[key] + linkMinutes < fromRow[key]) {
                toSide.add(key, toRow[key]);
            }
        }
        // Two passes along rows are quicker than one that also writes down columns.
        shorten(toSide, fromSide, linkMinutes);
        return shorten(fromSide, toSide, linkMinutes) / pairCount();
    }

    /** Lets trips from one side to the other use the link, and returns the minutes saved between places. */
    private double shorten(Side origins, Side destinations, double linkMinutes) {
        double saved = 0;
        for (int origin = 0; origin < origins.size; origin++) {
            double[] row = minutes[origins.keys[origin]];
            double overLink = origins.minutesToLink[origin] + linkMinutes;
            int countedKeys = origins.keys[origin] < placeCount ? placeCount : 0;
            for (int destination = 0; destination < destinations.size; destination++) {
                int key = destinations.keys[destination];
                double trip = overLink + destinations.minutesToLink[destination];
                if (trip < row[key]) {
                    saved += key < countedKeys ? row[key] - trip : 0;
                    row[key] = trip;
                }
            }
        }
        return saved;
    }

    /** Roads are two-way, so the mean over unordered pairs is the mean over ordered ones. */
    private double pairCount() {
        return placeCount * (placeCount - 1) / 2.0;
    }

    private static int keyOf(int node, Int2IntMap keys, IntArrayList nodes) {
        if (!keys.containsKey(node)) {
            keys.put(node, nodes.size());
            nodes.add(node);
        }
        return keys.get(node);
    }

    private static double[][] measure(ShortestPaths paths, int[] nodes, double horizonMinutes, Progress progress) {
        double[][] table = new double[nodes.length][nodes.length];
        for (int key = 1; key < nodes.length; key++) {
            progress.report((double) key / nodes.length);
            paths.reset();
            paths.addSource(nodes[key], 0);
            for (int other = 0; other < key; other++) {
                while (paths.nextCost() < Math.min(horizonMinutes, paths.cost(nodes[other]))) {
                    paths.settleNext();
                }
                table[key][other] = Math.min(horizonMinutes, paths.cost(nodes[other]));
                table[other][key] = table[key][other];
            }
        }
        return table;
    }

    /** The keys on one side of a repaired link that gain from it, with their times to its near end. */
    private static final class Side {

        final int[] keys;
        final double[] minutesToLink;
        int size;

        Side(int keyCount) {
            keys = new int[keyCount];
            minutesToLink = new double[keyCount];
        }

        void add(int key, double minutes) {
            keys[size] = key;
            minutesToLink[size++] = minutes;
        }
    }
}

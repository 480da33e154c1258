package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.graph.DisjointSets;
import org.hinan.network.scenario.Effect;

/**
 * The parts into which closures cut the roads. Only those with a depot, a place or the end of a damaged link matter, and a
 * closed link is a gate between two of them. Immutable.
 */
final class Islands {
    static final int NO_DEPOT = -1;

    private final Int2IntMap numbers = new Int2IntOpenHashMap();
    private final DisjointSets nodes;

    // By site.
    private final int[] fromEnds;
    private final int[] toEnds;
    private final int[][] closedOnLink;
    private final int[][] inTheWayFrom;
    private final int[][] inTheWayTo;

    /** By island, one closed site for each gate. */
    private final int[][] gates;

    /** By crew, its place among {@link #homes}. */
    private final int[] homeOfCrew;

    /** The islands that hold a depot. */
    private final IntArrayList homes = new IntArrayList();

    private final int[] ofPlace;

    Islands(RestorationProblem problem) {
        RoadNetwork roads = problem.roads();
        List<Site> sites = problem.sites();
        double[] minutes = new Damage(problem).linkMinutes();
        nodes = new DisjointSets(roads.nodeCount());
        IntStream.range(0, minutes.length)
                .filter(link -> Double.isFinite(minutes[link]))
                .forEach(link -> nodes.join(roads.from()[link], roads.to()[link]));
        fromEnds = sites.stream()
                .mapToInt(site -> number(roads.from()[site.link()]))
                .toArray();
        toEnds =
                sites.stream().mapToInt(site -> number(roads.to()[site.link()])).toArray();
        ofPlace = IntStream.range(0, problem.demand().count())
                .map(place -> number(problem.demand().node(place)))
                .toArray();
        homeOfCrew = problem.crews().stream()
                .mapToInt(
                        crew -> crew.depot().stream().map(this::home).findAny().orElse(NO_DEPOT))
                .toArray();

        Map<Integer, IntArrayList> closed = new TreeMap<>();
        IntStream.range(0, sites.size())
                .filter(site -> sites.get(site).effect() == Effect.CLOSED)
                .forEach(site -> closed.computeIfAbsent(sites.get(site).link(), link -> new IntArrayList())
                        .add(site));
        closedOnLink = sites.stream()
                .map(site ->
                        closed.getOrDefault(site.link(), new IntArrayList()).toIntArray())
                .toArray(int[][]::new);
        inTheWayFrom = inTheWay(sites, (other, site) -> other.low() < site.low());
        inTheWayTo = inTheWay(sites, (other, site) -> other.high() > site.high());
        gates = gatesOf(
                closed.values().stream().mapToInt(some -> some.getInt(0)).toArray());
    }

    private int number(int node) {
        numbers.putIfAbsent(nodes.find(node), numbers.size());
        return numbers.get(nodes.find(node));
    }

    private int home(int depot) {
        if (!homes.contains(number(depot))) {
            homes.add(number(depot));
        }
        return homes.indexOf(number(depot));
    }

    private int[][] inTheWay(List<Site> sites, BiPredicate<Site, Site> liesBefore) {
        return IntStream.range(0, sites.size())
                .mapToObj(site -> IntStream.of(closedOnLink[site])
                        .filter(other -> liesBefore.test(sites.get(other), sites.get(site)))
                        .toArray())
                .toArray(int[][]::new);
    }

    private int[][] gatesOf(int[] firstOfEachLink) {
        List<IntArrayList> lists =
                Stream.generate(IntArrayList::new).limit(count()).toList();
        for (int site : firstOfEachLink) {
            if (fromEnds[site] != toEnds[site]) {
                lists.get(fromEnds[site]).add(site);
                lists.get(toEnds[site]).add(site);
            }
        }
        return lists.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    int count() {
        return numbers.size();
    }

    int fromEnd(int site) {
        return fromEnds[site];
    }

    int toEnd(int site) {
        return toEnds[site];
    }

    /** The closed sites on a site's link. */
    int[] closedOnLink(int site) {
        return closedOnLink[site];
    }

    /** The closed sites between a site and one end of its link. */
    int[] inTheWay(int site, boolean ofToEnd) {
        return ofToEnd ? inTheWayTo[site] : inTheWayFrom[site];
    }

    int[] gates(int island) {
        return gates[island];
    }

    /** The islands that hold a depot. */
    IntList homes() {
        return homes;
    }

    /** A crew's place among {@link #homes}, or {@link #NO_DEPOT}. */
    int homeOf(int crew) {
        return homeOfCrew[crew];
    }

    int ofPlace(int place) {
        return ofPlace[place];
    }
}

package org.hinan.restoration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Effect;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** Replays a schedule with JGraphT, building the whole network afresh for every question. */
public record SlowChecker(RestorationProblem problem) {

    /** Requires a complete schedule that crews can follow, whose figures are right. */
    public void check(Schedule schedule) {
        List<Repair> repairs = schedule.repairs();
        assertThat(repairs).extracting(Repair::site).containsExactlyInAnyOrderElementsOf(repairableSites());
        TreeSet<Double> days = new TreeSet<>(Set.of(0.0));
        for (Repair repair : repairs) {
            checkRepair(repair, repairs);
            days.add(repair.endDay());
        }
        assertThat(schedule.makespanDays()).isEqualTo(days.last());
        assertThat(schedule.recovery()).extracting(RecoveryPoint::day).containsExactlyElementsOf(days);

        // The model sums gains. This integrates the loss, which must come to the same.
        double restored = accessibility(doneBy(days.last(), repairs));
        double lost = 0;
        for (RecoveryPoint point : schedule.recovery()) {
            double accessibility = accessibility(doneBy(point.day(), repairs));
            assertThat(point.accessibility()).isCloseTo(accessibility, within(1e-8));
            Double nextDay = days.higher(point.day());
            lost += nextDay == null ? 0 : (restored - accessibility) * (nextDay - point.day());
        }
        assertThat(schedule.objective()).isCloseTo(lost, within(1e-6));
    }

    /** The time of each ordered pair of places, once the given sites are repaired. */
    List<Double> tripMinutes(Set<Integer> repaired) {
        var search = new DijkstraShortestPath<>(network(repaired));
        int[] places = problem.places();
        List<Double> trips = new ArrayList<>();
        for (int origin = 0; origin < places.length; origin++) {
            var paths = search.getPaths(places[origin]);
            for (int destination = 0; destination < places.length; destination++) {
                if (destination != origin) {
                    trips.add(paths.getWeight(places[destination]));
                }
            }
        }
        return trips;
    }

    private void checkRepair(Repair repair, List<Repair> repairs) {
        double days = problem.sites().get(repair.site()).repairDays()[repair.crew()];
        assertThat(repair.startDay()).isNotNegative();
        assertThat(repair.endDay()).isFinite().isEqualTo(repair.startDay() + days);
        assertThat(repairs)
                .as("overlaps of %s", repair)
                .noneMatch(other -> other.site() != repair.site()
                        && other.crew() == repair.crew()
                        && other.startDay() < repair.endDay()
                        && repair.startDay() < other.endDay());
        Set<Integer> done = doneBy(repair.startDay(), repairs);
        done.remove(repair.site());
        assertThat(canStart(repair.crew(), repair.site(), done))
                .as("the way to %s is open", repair)
                .isTrue();
    }

    private Set<Integer> repairableSites() {
        Set<Integer> done = new HashSet<>();
        for (int before = -1; before < done.size(); ) {
            before = done.size();
            for (int site = 0; site < problem.sites().size(); site++) {
                for (int crew = 0; crew < problem.crews().size(); crew++) {
                    if (!done.contains(site) && canStart(crew, site, done)) {
                        done.add(site);
                    }
                }
            }
        }
        return done;
    }

    private boolean canStart(int crew, int site, Set<Integer> repaired) {
        if (Double.isInfinite(problem.sites().get(site).repairDays()[crew])) {
            return false;
        }
        OptionalInt depot = problem.crews().get(crew).depot();
        if (depot.isEmpty()) {
            return true;
        }
        int link = problem.sites().get(site).link();
        Set<Integer> reached = new ConnectivityInspector<>(network(repaired)).connectedSetOf(depot.getAsInt());
        return reached.contains(problem.roads().from()[link])
                || reached.contains(problem.roads().to()[link]);
    }

    private double accessibility(Set<Integer> repaired) {
        return tripMinutes(repaired).stream()
                .mapToDouble(minutes -> Math.max(0, problem.horizonMinutes() - minutes))
                .average()
                .orElseThrow();
    }

    private Graph<Integer, DefaultWeightedEdge> network(Set<Integer> repaired) {
        RoadNetwork roads = problem.roads();
        Graph<Integer, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, roads.nodeCount()).forEach(graph::addVertex);
        for (int link = 0; link < roads.linkCount(); link++) {
            Set<Effect> effects = new HashSet<>();
            for (int site = 0; site < problem.sites().size(); site++) {
                if (problem.sites().get(site).link() == link && !repaired.contains(site)) {
                    effects.add(problem.sites().get(site).effect());
                }
            }
            if (!effects.contains(Effect.CLOSED)) {
                double minutes = roads.minutes()[link] * (effects.isEmpty() ? 1 : 2);
                graph.setEdgeWeight(graph.addEdge(roads.from()[link], roads.to()[link]), minutes);
            }
        }
        return graph;
    }

    private static Set<Integer> doneBy(double day, List<Repair> repairs) {
        return repairs.stream()
                .filter(repair -> repair.endDay() <= day)
                .map(Repair::site)
                .collect(Collectors.toCollection(HashSet::new));
    }
}

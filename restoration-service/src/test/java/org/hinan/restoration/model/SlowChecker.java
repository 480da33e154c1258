package org.hinan.restoration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.scenario.Effect;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** Replays schedules with JGraphT, building the whole network afresh for every set of repairs. It shares no code with the model. */
public final class SlowChecker {
    private final RestorationProblem problem;
    private final Map<Set<Integer>, Double> accessibilities = new HashMap<>();
    private final Map<Set<Integer>, ConnectivityInspector<Integer, DefaultWeightedEdge>> connections = new HashMap<>();

    public SlowChecker(RestorationProblem problem) {
        this.problem = problem;
    }

    /** Requires a complete schedule that crews can follow, whose figures are right. */
    public void check(Schedule schedule) {
        List<Repair> repairs = schedule.repairs();
        assertThat(repairs).extracting(Repair::site).containsExactlyInAnyOrderElementsOf(repairableSites());
        assertThat(repairs).containsAll(problem.underWay().isEmpty() ? repairs : problem.underWay());
        repairs.stream()
                .filter(repair -> !problem.underWay().contains(repair))
                .forEach(repair -> checkRepair(repair, repairs));
        TreeSet<Double> days = daysOf(repairs);
        assertThat(schedule.makespanDays()).isEqualTo(days.last());
        assertThat(schedule.recovery()).extracting(RecoveryPoint::day).containsExactlyElementsOf(days);
        for (RecoveryPoint point : schedule.recovery()) {
            assertThat(point.accessibility()).isCloseTo(accessibility(doneBy(point.day(), repairs)), within(1e-8));
        }
        assertThat(schedule.objective()).isCloseTo(lost(repairs), within(1e-6));
    }

    private TreeSet<Double> daysOf(List<Repair> repairs) {
        TreeSet<Double> days = new TreeSet<>(Set.of(problem.today()));
        repairs.forEach(repair -> days.add(repair.endDay()));
        return days;
    }

    /** The model sums gains. This integrates the loss, which must come to the same. */
    private double lost(List<Repair> repairs) {
        TreeSet<Double> days = daysOf(repairs);
        double restored = accessibility(doneBy(days.last(), repairs));
        return days.headSet(days.last()).stream()
                .mapToDouble(day -> (restored - accessibility(doneBy(day, repairs))) * (days.higher(day) - day))
                .sum();
    }

    /** The least objective over every way to deal the sites to the crews, in every order. */
    public double bruteForce() {
        List<Integer> open = new ArrayList<>(repairableSites());
        problem.underWay().forEach(repair -> open.remove((Integer) repair.site()));
        return deal(
                open,
                Stream.<List<Integer>>generate(ArrayList::new)
                        .limit(problem.crews().size())
                        .toList());
    }

    private double deal(List<Integer> sites, List<List<Integer>> queues) {
        if (sites.isEmpty()) {
            return work(queues);
        }
        double least = Double.POSITIVE_INFINITY;
        for (List<Integer> queue : queues) {
            for (int place = 0; place <= queue.size(); place++) {
                queue.add(place, sites.get(0));
                least = Math.min(least, deal(sites.subList(1, sites.size()), queues));
                queue.remove(place);
            }
        }
        return least;
    }

    /** Lets each crew start its next site on the first day that it can. It is infinite if the crews get stuck. */
    private double work(List<List<Integer>> queues) {
        List<Repair> repairs = new ArrayList<>(problem.underWay());
        int[] next = new int[queues.size()];
        double[] free = problem.crews().stream().mapToDouble(Crew::startDay).toArray();
        repairs.forEach(repair -> free[repair.crew()] = Math.max(free[repair.crew()], repair.endDay()));
        double day = problem.today();
        while (IntStream.range(0, next.length)
                .anyMatch(crew -> next[crew] < queues.get(crew).size())) {
            double today = day;
            Set<Integer> done = doneBy(today, repairs);
            OptionalInt ready = IntStream.range(0, next.length)
                    .filter(crew -> next[crew] < queues.get(crew).size()
                            && free[crew] <= today
                            && canStart(crew, queues.get(crew).get(next[crew]), done))
                    .findFirst();
            if (ready.isPresent()) {
                int crew = ready.getAsInt();
                int site = queues.get(crew).get(next[crew]++);
                free[crew] = day + problem.sites().get(site).repairDays()[crew];
                repairs.add(new Repair(crew, site, day, free[crew]));
            } else {
                day = DoubleStream.concat(
                                DoubleStream.of(free), repairs.stream().mapToDouble(Repair::endDay))
                        .filter(later -> later > today)
                        .min()
                        .orElse(-1);
                if (day < 0) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return lost(repairs);
    }

    /** The times between places, once the given sites are repaired. */
    double[][] tripMinutes(Set<Integer> repaired) {
        var search = new DijkstraShortestPath<>(network(repaired));
        Demand demand = problem.demand();
        return IntStream.range(0, demand.count())
                .mapToObj(origin -> search.getPaths(demand.node(origin)))
                .map(paths -> IntStream.range(0, demand.count())
                        .mapToDouble(place -> paths.getWeight(demand.node(place)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private void checkRepair(Repair repair, List<Repair> repairs) {
        double days = problem.sites().get(repair.site()).repairDays()[repair.crew()];
        assertThat(repair.startDay())
                .isGreaterThanOrEqualTo(Math.max(
                        problem.today(), problem.crews().get(repair.crew()).startDay()));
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
        Set<Integer> done = doneBy(Double.POSITIVE_INFINITY, problem.underWay());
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

    private boolean canStart(int crew, int number, Set<Integer> repaired) {
        Site site = problem.sites().get(number);
        OptionalInt depot = problem.crews().get(crew).depot();
        if (Double.isInfinite(site.repairDays()[crew]) || depot.isEmpty()) {
            return Double.isFinite(site.repairDays()[crew]);
        }
        List<Site> closed = left(site.link(), repaired)
                .filter(other -> other.effect() == Effect.CLOSED)
                .toList();
        return (joined(depot.getAsInt(), problem.roads().from()[site.link()], repaired)
                        && closed.stream().noneMatch(other -> other.low() < site.low()))
                || (joined(depot.getAsInt(), problem.roads().to()[site.link()], repaired)
                        && closed.stream().noneMatch(other -> other.high() > site.high()));
    }

    boolean joined(int node, int other, Set<Integer> repaired) {
        return connections
                .computeIfAbsent(Set.copyOf(repaired), unused -> new ConnectivityInspector<>(network(repaired)))
                .pathExists(node, other);
    }

    private double accessibility(Set<Integer> repaired) {
        return accessibilities.computeIfAbsent(Set.copyOf(repaired), unused -> {
            double[][] minutes = tripMinutes(repaired);
            double total = 0;
            for (int from = 0; from < minutes.length; from++) {
                for (int to = 0; to < from; to++) {
                    total += problem.demand().sharesOf(from)[to]
                            * Math.max(0, problem.horizonMinutes() - minutes[from][to]);
                }
            }
            return total;
        });
    }

    private Stream<Site> left(int link, Set<Integer> repaired) {
        return IntStream.range(0, problem.sites().size())
                .filter(site -> !repaired.contains(site))
                .mapToObj(problem.sites()::get)
                .filter(site -> site.link() == link);
    }

    private Graph<Integer, DefaultWeightedEdge> network(Set<Integer> repaired) {
        RoadNetwork roads = problem.roads();
        Graph<Integer, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, roads.nodeCount()).forEach(graph::addVertex);
        for (int link = 0; link < roads.linkCount(); link++) {
            List<Effect> effects = left(link, repaired).map(Site::effect).toList();
            if (!effects.contains(Effect.CLOSED)) {
                graph.setEdgeWeight(
                        graph.addEdge(roads.from()[link], roads.to()[link]),
                        roads.minutes()[link] * (effects.isEmpty() ? 1 : 2));
            }
        }
        return graph;
    }

    static Set<Integer> doneBy(double day, List<Repair> repairs) {
        return repairs.stream()
                .filter(repair -> repair.endDay() <= day)
                .map(Repair::site)
                .collect(Collectors.toCollection(HashSet::new));
    }
}

package org.hinan.route.genetic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.RouteSearch;
import org.hinan.route.search.Undominated;

/**
 * Looks for the least risky route within a length limit by Shimura and Yamamoto's genetic algorithm.
 *
 * <p>A chromosome is a route, held as arcs because two nodes may be joined by several. Parents are drawn by roulette,
 * crossover swaps their tails at a shared node, and mutation regrows a tail at random. Loops are cut, and the best
 * route always survives. The first generation is the shortest route and random ones, so the answer is never riskier
 * than the shortest. Nothing proves it optimal.
 *
 * <p>The time goes on growth: at worst O(m log n) for each new route or mutation, over the arcs that the limit allows.
 */
public final class GeneticRouteSearch {

    private static final double FITNESS_BEYOND_LIMIT = 0.0001;

    private final GraphRoute shortest;
    private final double maxLength;
    private final GeneticSettings settings;
    private final Deadline deadline;
    private final SplittableRandom random;
    private final RandomGrowth growth;
    private final Splicer splicer;
    private final Undominated<GraphRoute> found;

    private GeneticRouteSearch(
            RouteSearch search, double maxLength, GeneticSettings settings, long seed, Deadline deadline) {
        this.maxLength = maxLength;
        this.settings = settings;
        this.deadline = deadline;
        shortest = search.shortest().orElseThrow();
        random = new SplittableRandom(seed);
        growth = new RandomGrowth(search.problem(), search.lengthsToGoal(maxLength), maxLength, shortest, random);
        splicer = new Splicer(search.problem());
        found = new Undominated<>(shortest);
    }

    /**
     * Evolves routes until the last generation or the deadline. The same seed gives the same result, unless the
     * deadline cuts the run short.
     *
     * @param search supplies the problem, its shortest route and the lengths to the goal, and no more
     * @return empty when no route keeps to the limit
     */
    public static Optional<GeneticResult> run(
            RouteSearch search,
            double maxLength,
            GeneticSettings settings,
            long seed,
            Deadline deadline,
            Progress progress) {
        return search.shortest()
                .filter(shortest -> shortest.fits(maxLength))
                .map(shortest -> new GeneticRouteSearch(search, maxLength, settings, seed, deadline).evolve(progress));
    }

    private GeneticResult evolve(Progress progress) {
        DoubleArrayList convergence = new DoubleArrayList();
        List<GraphRoute> population = List.of();
        do {
            List<GraphRoute> next = new ArrayList<>(List.of(found.safest()));
            double[] wheel = wheelOf(population);
            while (next.size() < settings.population() && !deadline.passed()) {
                double generationsDone = convergence.size() + (double) next.size() / settings.population();
                progress.report(generationsDone / (settings.generations() + 1));
                if (population.isEmpty()) {
                    admit(growth.newRoute(shortest), next);
                } else {
                    breed(population.get(spin(wheel)), population.get(spin(wheel)), next);
                }
            }
            population = next;
            convergence.add(found.safest().risk());
        } while (convergence.size() <= settings.generations() && !deadline.passed());
        return new GeneticResult(found.safest(), found.routes(), convergence.toDoubleArray());
    }

    private void breed(GraphRoute mother, GraphRoute father, List<GraphRoute> next) {
        List<GraphRoute> children = random.nextDouble() < settings.crossoverRate()
                ? splicer.cross(mother, father, random)
                : List.of(mother, father);
        for (GraphRoute child : children) {
            if (next.size() < settings.population()) {
                admit(random.nextDouble() < settings.mutationRate() ? mutate(child) : child, next);
            }
        }
    }

    private GraphRoute mutate(GraphRoute route) {
        // The cut may also fall before the first node, or a route could never change its start.
        int keptArcs = random.nextInt(-1, route.arcs().length + 1);
        return keptArcs < 0 ? growth.newRoute(route) : splicer.withoutLoops(growth.regrow(route, keptArcs));
    }

    private void admit(GraphRoute route, List<GraphRoute> population) {
        population.add(route);
        if (route.fits(maxLength)) {
            found.offer(route);
        }
    }

    /** The running totals of fitness. */
    private double[] wheelOf(List<GraphRoute> population) {
        double[] wheel = new double[population.size()];
        double total = 0;
        for (int index = 0; index < wheel.length; index++) {
            GraphRoute route = population.get(index);
            total += route.fits(maxLength) ? 1 / (route.risk() + 1) : FITNESS_BEYOND_LIMIT;
            wheel[index] = total;
        }
        return wheel;
    }

    private int spin(double[] wheel) {
        int index = Arrays.binarySearch(wheel, random.nextDouble() * wheel[wheel.length - 1]);
        return index >= 0 ? index : ~index;
    }
}

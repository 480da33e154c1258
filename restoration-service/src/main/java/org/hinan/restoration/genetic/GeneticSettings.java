package org.hinan.restoration.genetic;

import java.util.OptionalInt;
import org.hinan.network.task.Check;

/**
 * How the schedules evolve.
 *
 * @param generations how many follow the first, random one
 * @param crossoverRate the chance that a pair of parents is crossed
 * @param mutationRate the chance that a child is mutated once
 * @param scaling the paper's C: how many times fitter the best chromosome is than an average one
 * @param evaluations a budget that ends the run before the last generation, and is never exceeded
 */
public record GeneticSettings(
        int population,
        int generations,
        Crossover crossover,
        double crossoverRate,
        double mutationRate,
        double scaling,
        OptionalInt evaluations) {

    public static final int MAX_EVALUATIONS = 1_000_000;

    public static final int MAX_POPULATION = 10_000;

    /** A population that has converged makes about one new chromosome a generation. This many leave a margin. */
    private static final int GENERATIONS_PER_EVALUATION = 5;

    /** The settings of the paper's Hokkaido case. */
    public static final GeneticSettings PAPER =
            new GeneticSettings(20, 50, Crossover.ONE_POINT, 0.7, 0.05, 2, OptionalInt.empty());

    public GeneticSettings {
        evaluations.ifPresent(budget -> Check.range("evaluations", budget, 1, MAX_EVALUATIONS));
        Check.range("population", population, 2, MAX_POPULATION);
        Check.range("generations", generations, 0, MAX_EVALUATIONS);
        Check.range("crossoverRate", crossoverRate, 0, 1);
        Check.range("mutationRate", mutationRate, 0, 1);
        Check.range("scaling", scaling, 1, 100);
    }

    /** The default budget of the published methods: the paper's 1,000 evaluations, or more for many sites. */
    public static int defaultBudget(int sites) {
        return Math.max(1_000, 100 * sites);
    }

    /** These settings with a budget, and with enough generations to spend it. */
    public GeneticSettings spending(int budget) {
        return new GeneticSettings(
                population,
                Math.min(MAX_EVALUATIONS, GENERATIONS_PER_EVALUATION * budget),
                crossover,
                crossoverRate,
                mutationRate,
                scaling,
                OptionalInt.of(budget));
    }
}

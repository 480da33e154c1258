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

    /** The settings of the paper's Hokkaido case. */
    public static final GeneticSettings PAPER =
            new GeneticSettings(20, 50, Crossover.ONE_POINT, 0.7, 0.05, 2, OptionalInt.empty());

    public GeneticSettings {
        evaluations.ifPresent(budget -> Check.range("evaluations", budget, 1, MAX_EVALUATIONS));
        Check.range("population", population, 2, 10_000);
        Check.range("generations", generations, 0, MAX_EVALUATIONS);
        Check.range("crossoverRate", crossoverRate, 0, 1);
        Check.range("mutationRate", mutationRate, 0, 1);
        Check.range("scaling", scaling, 1, 100);
    }

    /** These settings with a budget, and with enough generations to spend it. */
    public GeneticSettings spending(int budget) {
        return new GeneticSettings(
                population, budget, crossover, crossoverRate, mutationRate, scaling, OptionalInt.of(budget));
    }
}

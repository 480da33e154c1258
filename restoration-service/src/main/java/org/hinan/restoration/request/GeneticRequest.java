package org.hinan.restoration.request;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalInt;
import org.hinan.network.task.Check;
import org.hinan.restoration.genetic.Crossover;
import org.hinan.restoration.genetic.GeneticSettings;
import org.jspecify.annotations.Nullable;

/**
 * Settings of the published genetic algorithm. Each defaults to the paper's.
 *
 * @param crossover for the crews; one-point by default. The sites always cross by order, at the same positions
 * @param population 20 by default
 * @param generations after the first; by default as many as spend the evaluations
 * @param crossoverRate 0.7 by default
 * @param mutationRate 0.05 by default
 * @param scaling how many times fitter the best chromosome is than an average one; 2 by default
 */
public record GeneticRequest(
        @Nullable Crossover crossover,
        @Nullable Integer population,
        @Nullable Integer generations,
        @Nullable Double crossoverRate,
        @Nullable Double mutationRate,
        @Nullable Double scaling) {

    public static final GeneticRequest PAPER = new GeneticRequest(null, null, null, null, null, null);

    public GeneticRequest {
        Check.range("population", population, 2, GeneticSettings.MAX_POPULATION);
        Check.range("generations", generations, 0, GeneticSettings.MAX_EVALUATIONS);
        Check.range("crossoverRate", crossoverRate, 0, 1);
        Check.range("mutationRate", mutationRate, 0, 1);
        Check.range("scaling", scaling, 1, 100);
    }

    /** The same with the defaults filled in. */
    public GeneticRequest filled() {
        GeneticSettings settings = settings(1);
        return new GeneticRequest(
                settings.crossover(),
                settings.population(),
                generations,
                settings.crossoverRate(),
                settings.mutationRate(),
                settings.scaling());
    }

    public GeneticSettings settings(int budget) {
        GeneticSettings paper = GeneticSettings.PAPER;
        GeneticSettings chosen = new GeneticSettings(
                requireNonNullElse(population, paper.population()),
                requireNonNullElse(generations, paper.generations()),
                requireNonNullElse(crossover, paper.crossover()),
                requireNonNullElse(crossoverRate, paper.crossoverRate()),
                requireNonNullElse(mutationRate, paper.mutationRate()),
                requireNonNullElse(scaling, paper.scaling()),
                OptionalInt.of(budget));
        return generations == null ? chosen.spending(budget) : chosen;
    }
}

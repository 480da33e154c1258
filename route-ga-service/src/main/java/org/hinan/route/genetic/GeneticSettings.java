package org.hinan.route.genetic;

import org.hinan.network.task.Check;

/**
 * How the routes evolve.
 *
 * @param generations how many follow the first, random one
 * @param crossoverRate the chance that a pair of parents swaps tails
 * @param mutationRate the chance that a child regrows its tail
 */
public record GeneticSettings(int population, int generations, double crossoverRate, double mutationRate) {

    /** The paper states none of these. They suit walks of up to 2 km in a city. */
    public static final GeneticSettings DEFAULT = new GeneticSettings(60, 60, 0.8, 0.3);

    public GeneticSettings {
        Check.range("population", population, 2, 10_000);
        Check.range("generations", generations, 0, 100_000);
        Check.range("crossoverRate", crossoverRate, 0, 1);
        Check.range("mutationRate", mutationRate, 0, 1);
    }
}

package org.hinan.restoration.genetic;

/**
 * The best chromosome that a search met.
 *
 * @param evaluations how many times the objective was computed
 * @param history for the genetic algorithm, the best objective after each generation, beginning with the random one;
 *     for Monte Carlo, the objective of each draw
 */
public record SearchResult(Chromosome best, double objective, int evaluations, double[] history) {}

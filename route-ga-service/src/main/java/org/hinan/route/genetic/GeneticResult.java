package org.hinan.route.genetic;

import java.util.List;
import org.hinan.route.search.GraphRoute;

/**
 * What a run of the genetic algorithm found.
 *
 * @param best the least risky route met within the limit, and of several the shortest
 * @param undominated the best trades of length for risk that were met within the limit, shortest first
 * @param convergence the best risk after each generation, beginning with the random one
 */
public record GeneticResult(GraphRoute best, List<GraphRoute> undominated, double[] convergence) {}

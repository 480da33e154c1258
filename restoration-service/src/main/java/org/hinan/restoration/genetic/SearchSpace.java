package org.hinan.restoration.genetic;

import java.util.function.ToDoubleFunction;

/**
 * Any problem of sharing sites among crews and putting them in order.
 *
 * @param objective finite, zero or more, and to be minimised
 */
public record SearchSpace(int siteCount, int crewCount, ToDoubleFunction<Chromosome> objective) {}

package org.hinan.restoration.genetic;

/**
 * How the genetic algorithm stood after one generation.
 *
 * @param generation 0 for the random one
 * @param evaluations schedules scored so far
 * @param best the least objective in the population
 * @param mean its mean objective
 */
public record Generation(int generation, int evaluations, double best, double mean) {}

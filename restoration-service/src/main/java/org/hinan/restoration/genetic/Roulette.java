package org.hinan.restoration.genetic;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Selection in proportion to linearly scaled fitness. */
final class Roulette {

    private Roulette() {}

    /**
     * The paper's f = −aφ + b, cut off at zero, and divided by the mean objective, which changes no proportion. The
     * mean objective gets 1, and the least gets {@code scaling}.
     */
    static double[] fitness(double[] objectives, double scaling) {
        double least = Arrays.stream(objectives).min().orElseThrow();
        double meanExcess = Arrays.stream(objectives)
                .map(objective -> objective - least)
                .average()
                .orElseThrow();
        return Arrays.stream(objectives)
                .map(objective ->
                        meanExcess > 0 ? Math.max(0, scaling - (scaling - 1) * (objective - least) / meanExcess) : 1)
                .toArray();
    }

    /**
     * Draws indexes, in random order, by one spin of a wheel with evenly spaced pointers. The odds are those of
     * separate spins, but a good chromosome is not lost to bad luck.
     */
    static int[] draw(double[] fitness, int count, SplittableRandom random) {
        double spacing = Arrays.stream(fitness).sum() / count;
        double offset = random.nextDouble();
        int[] drawn = new int[count];
        int index = 0;
        double reached = fitness[0];
        for (int pointer = 0; pointer < count; pointer++) {
            while (reached <= (pointer + offset) * spacing && index < fitness.length - 1) {
                reached += fitness[++index];
            }
            drawn[pointer] = index;
            IntArrays.swap(drawn, pointer, random.nextInt(pointer + 1));
        }
        return drawn;
    }
}

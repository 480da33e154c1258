package org.hinan.restoration.genetic;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A schedule in two halves of equal length. Each crew does the sites at its positions, from first to last. The arrays
 * are shared between relatives, and never changed.
 *
 * @param crews a crew for each position
 * @param order a permutation of the sites
 */
public record Chromosome(int[] crews, int[] order) {

    static Chromosome random(SearchSpace space, SplittableRandom random) {
        int[] crews = new int[space.siteCount()];
        int[] order = new int[space.siteCount()];
        for (int position = 0; position < order.length; position++) {
            crews[position] = random.nextInt(space.crewCount());
            int other = random.nextInt(position + 1);
            order[position] = order[other];
            order[other] = position;
        }
        return new Chromosome(crews, order);
    }

    /**
     * A child that differs from this parent only at the swapped positions. There it has the mate's crews, and its own
     * sites in the order in which the mate has them (order crossover), so no site is lost or doubled.
     */
    Chromosome crossedWith(Chromosome mate, boolean[] swapped) {
        int[] childCrews = crews.clone();
        int[] childOrder = order.clone();
        boolean[] moving = new boolean[order.length];
        for (int position = 0; position < order.length; position++) {
            moving[order[position]] = swapped[position];
        }
        int matePosition = 0;
        for (int position = 0; position < order.length; position++) {
            if (swapped[position]) {
                while (!moving[mate.order[matePosition]]) {
                    matePosition++;
                }
                childOrder[position] = mate.order[matePosition++];
                childCrews[position] = mate.crews[position];
            }
        }
        return new Chromosome(childCrews, childOrder);
    }

    /** Gives one position another crew, or swaps two sites, with even chances where both are possible. */
    Chromosome mutated(int crewCount, SplittableRandom random) {
        int size = order.length;
        if (size > 0 && crewCount > 1 && (size == 1 || random.nextBoolean())) {
            int[] redrawn = crews.clone();
            int position = random.nextInt(size);
            redrawn[position] = otherThan(crews[position], crewCount, random);
            return new Chromosome(redrawn, order);
        }
        if (size < 2) {
            return this;
        }
        int first = random.nextInt(size);
        int second = otherThan(first, size, random);
        int[] reordered = order.clone();
        reordered[first] = order[second];
        reordered[second] = order[first];
        return new Chromosome(crews, reordered);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Chromosome that && Arrays.equals(crews, that.crews) && Arrays.equals(order, that.order);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(crews) + Arrays.hashCode(order);
    }

    private static int otherThan(int value, int count, SplittableRandom random) {
        return (value + random.nextInt(1, count)) % count;
    }
}

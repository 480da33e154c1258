package org.hinan.restoration.genetic;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;

/** The small random changes that a local search tries. */
final class Moves {
    private static final int LONGEST_BLOCK = 5;

    private final int crewCount;
    private final SplittableRandom random;

    Moves(int crewCount, SplittableRandom random) {
        this.crewCount = crewCount;
        this.random = random;
    }

    Chromosome near(Chromosome chromosome) {
        int[] crews = chromosome.crews().clone();
        int[] order = chromosome.order().clone();
        int one = random.nextInt(order.length);
        int other = otherPosition(one, order.length);
        switch (random.nextInt(crewCount > 1 ? 8 : 5)) {
            case 0 -> IntArrays.swap(order, one, other);
            case 1 -> reverse(crews, order, Math.min(one, other), Math.max(one, other) + 1);
            case 2, 3 -> shift(crews, order, one, 1, other);
            case 4 -> shift(crews, order, one, 1 + random.nextInt(LONGEST_BLOCK), other);
            case 5 -> crews[one] = (crews[one] + random.nextInt(1, crewCount)) % crewCount;
            case 6 -> {
                crews[one] = random.nextInt(crewCount);
                shift(crews, order, one, 1, other);
            }
            default -> exchangeTails(crews, one, crews[one], (crews[one] + random.nextInt(1, crewCount)) % crewCount);
        }
        return new Chromosome(crews, order);
    }

    /** In a long list most good moves are short, so each doubling of the distance is as likely as the last. */
    private int otherPosition(int position, int size) {
        int distance = (int) Math.pow(size, random.nextDouble());
        return Math.floorMod(position + (random.nextBoolean() ? distance : -distance), size);
    }

    /** Moves a block, by three reversals. */
    private static void shift(int[] crews, int[] order, int from, int length, int to) {
        int end = Math.min(order.length, from + length);
        int low = Math.min(from, to);
        int middle = to < from ? from : end;
        int high = Math.max(end, to + 1);
        reverse(crews, order, low, middle);
        reverse(crews, order, middle, high);
        reverse(crews, order, low, high);
    }

    private static void reverse(int[] crews, int[] order, int from, int to) {
        IntArrays.reverse(crews, from, to);
        IntArrays.reverse(order, from, to);
    }

    /** Two crews trade all their work from a position on. */
    private static void exchangeTails(int[] crews, int from, int one, int other) {
        for (int position = from; position < crews.length; position++) {
            if (crews[position] == one || crews[position] == other) {
                crews[position] = one + other - crews[position];
            }
        }
    }
}

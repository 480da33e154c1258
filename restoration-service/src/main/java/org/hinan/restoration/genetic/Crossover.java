package org.hinan.restoration.genetic;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Where two chromosomes are cut. Both halves are cut at the same positions. */
public enum Crossover {
    ONE_POINT,
    TWO_POINT,
    MASK;

    /** Draws the positions to swap. They are always the shorter side, so that a child stays close to its parent. */
    boolean[] swappedPositions(int size, SplittableRandom random) {
        boolean[] swapped = new boolean[size];
        if (size < 2) {
            return swapped;
        }
        switch (this) {
            case ONE_POINT -> Arrays.fill(swapped, random.nextInt(1, size), size, true);
            case TWO_POINT -> {
                int first = random.nextInt(size);
                int second = (first + random.nextInt(1, size)) % size;
                Arrays.fill(swapped, Math.min(first, second), Math.max(first, second), true);
            }
            case MASK -> {
                for (int position = 0; position < size; position++) {
                    swapped[position] = random.nextBoolean();
                }
            }
        }
        return shorterSide(swapped);
    }

    private static boolean[] shorterSide(boolean[] side) {
        int count = 0;
        for (boolean included : side) {
            count += included ? 1 : 0;
        }
        if (2 * count > side.length) {
            for (int position = 0; position < side.length; position++) {
                side[position] = !side[position];
            }
        }
        return side;
    }
}

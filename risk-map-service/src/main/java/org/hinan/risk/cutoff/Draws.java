package org.hinan.risk.cutoff;

/**
 * One sample's random numbers. They come from SplitMix64, which can jump to any place in its sequence, so a building's
 * number depends on the seed, the sample and the building alone: not on threads, closures or the other buildings.
 */
final class Draws {

    private static final long GAMMA = 0x9e3779b97f4a7c15L;

    private final long start;

    Draws(long seed, int sample) {
        start = mix(mix(seed) + GAMMA * (sample + 1L));
    }

    /** A number drawn evenly from 0 up to 1. */
    double of(int building) {
        return (mix(start + GAMMA * (building + 1L)) >>> 11) * 0x1p-53;
    }

    private static long mix(long state) {
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}

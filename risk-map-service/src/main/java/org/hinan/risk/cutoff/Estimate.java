package org.hinan.risk.cutoff;

/** A figure found by sampling, with its 95% confidence interval. */
public record Estimate(double value, double low, double high) {

    static final Estimate CERTAIN = new Estimate(1, 1, 1);

    private static final double Z = 1.959964;

    /** A probability with Wilson's interval, which stays honest when nothing or everything was hit. */
    static Estimate ofChance(long hits, int samples) {
        double share = (double) hits / samples;
        double centre = (hits + Z * Z / 2) / (samples + Z * Z);
        double half = Z * Math.sqrt(hits * (1 - share) + Z * Z / 4) / (samples + Z * Z);
        return new Estimate(share, hits == 0 ? 0 : centre - half, hits == samples ? 1 : centre + half);
    }

    /** The mean of values from 0 to {@code most}, with the normal interval. It takes two samples or more. */
    static Estimate ofMean(double sum, double sumOfSquares, int samples, double most) {
        double mean = sum / samples;
        double variance = Math.max(0, sumOfSquares - sum * mean) / (samples - 1);
        double half = Z * Math.sqrt(variance / samples);
        return new Estimate(mean, Math.max(0, mean - half), Math.min(most, mean + half));
    }
}

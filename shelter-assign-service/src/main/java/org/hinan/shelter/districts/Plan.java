package org.hinan.shelter.districts;

/**
 * A shelter for each district, with its two scores.
 *
 * @param totalMetres the sum of the districts' walks
 * @param loadStdDev the population standard deviation, over all shelters, of persons ÷ capacity
 */
public record Plan(int[] shelterOf, double totalMetres, double loadStdDev) {
    /** Sums in a different order differ in their last digits. Scores nearer than this, relatively, are the same. */
    private static final double SAME = 1e-12;

    /** Whether this plan is at least as good as another on both scores. */
    public boolean covers(Plan other) {
        return atMost(totalMetres, other.totalMetres) && atMost(loadStdDev, other.loadStdDev);
    }

    /** Whether it also is better on one. */
    public boolean dominates(Plan other) {
        return covers(other) && !other.covers(this);
    }

    static boolean atMost(double score, double other) {
        return score <= other + SAME * Math.max(1, other);
    }
}

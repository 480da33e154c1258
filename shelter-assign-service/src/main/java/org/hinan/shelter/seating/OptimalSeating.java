package org.hinan.shelter.seating;

import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * The most persons seated, and then the least total time. It solves the {@link Transport} problem, in which parties of
 * one size never split, so for them it is exact. With unequal sizes the problem is NP-hard: {@link WholeParties} mends
 * the splits, and the split solution is the bound that the result is held against.
 */
final class OptimalSeating {

    /** Sums of the same times in another order differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    private OptimalSeating() {}

    /** The best seating, which is never worse than greedy's. */
    static Seating solve(SeatingProblem problem, Deadline deadline, Progress progress) {
        Transport split = Transport.solve(new Costs(problem, Float.MAX_VALUE), deadline, progress.part(0, 0.6))
                .orElse(null);
        if (split == null) {
            return Seating.of(problem, GreedySeating.solve(problem, progress.part(0.6, 1)));
        }
        Seating whole = proved(WholeParties.of(split, deadline, progress.part(0.6, 0.9)), split);
        if (whole.optimal()) {
            return whole;
        }
        return proved(whole.better(Seating.of(problem, GreedySeating.solve(problem, progress.part(0.9, 1)))), split);
    }

    /** The split solution bounds the total only of a seating with as many persons. */
    static Seating proved(Seating seating, Transport split) {
        if (seating.seated() < split.seated()) {
            return seating.withProof(false, null);
        }
        double bound = split.totalSeconds();
        return seating.withProof(seating.totalSeconds() <= bound * (1 + ROUNDING), bound);
    }
}

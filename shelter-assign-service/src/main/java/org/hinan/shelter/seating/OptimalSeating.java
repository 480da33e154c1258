package org.hinan.shelter.seating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * The most persons seated, and then the least total time. It solves the {@link Transport} problem, in which parties of
 * one size never split, so for them it is exact. With unequal sizes the problem is NP-hard: the few parties that split
 * are seated whole where there is room, and the split solution is the bound that the result is held against.
 */
final class OptimalSeating {

    /** Sums of the same times in another order differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    private OptimalSeating() {}

    /** The best seating, which is never worse than the one given. */
    static Seating solve(SeatingProblem problem, Seating fallback, Deadline deadline, Progress progress) {
        return Transport.solve(problem, Float.MAX_VALUE, deadline, progress)
                .map(split -> proved(whole(problem, split, Float.MAX_VALUE).better(fallback), split))
                .orElse(fallback);
    }

    /** The split solution bounds the total only of a seating with as many persons. */
    static Seating proved(Seating seating, Transport split) {
        if (seating.seated() < split.seated()) {
            return seating;
        }
        double bound = split.totalSeconds();
        return seating.withProof(seating.totalSeconds() <= bound * (1 + ROUNDING), bound);
    }

    /** Keeps the whole parties where they are, and gives the others, largest first, the nearest shelter with room. */
    static Seating whole(SeatingProblem problem, Transport split, float limit) {
        int[] shelterOf = split.wholeParties();
        int[] room = problem.capacities().clone();
        List<Integer> waiting = new ArrayList<>();
        for (int party = 0; party < shelterOf.length; party++) {
            if (shelterOf[party] == SeatingProblem.UNSEATED) {
                waiting.add(party);
            } else {
                room[shelterOf[party]] -= problem.sizes()[party];
            }
        }
        waiting.sort(Comparator.comparingInt(party -> -problem.sizes()[party]));
        for (int party : waiting) {
            int shelter = problem.soonestWithRoom(party, room);
            if (shelter != SeatingProblem.UNSEATED && problem.seconds()[shelter][party] <= limit) {
                shelterOf[party] = shelter;
                room[shelter] -= problem.sizes()[party];
            }
        }
        return Seating.of(problem, shelterOf);
    }
}

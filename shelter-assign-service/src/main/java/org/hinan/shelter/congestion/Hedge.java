package org.hinan.shelter.congestion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinan.network.task.Progress;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.crowd.Watcher;

/**
 * Prepares a plan for people who ignore it. They head for the nearest shelter, are turned away, and go from one to the
 * next in a body, which can take hours. Each place that the plan leaves free early on their way spares one of them the
 * rest of it, so such places are made a little dearer.
 */
final class Hedge {
    /** What a second of that search counts for: as if one time in five, only a fifth followed the plan. */
    private static final double WEIGHT = 0.04;

    /** A simulation takes a step for each party and second. Followed to its end, a region's would use up the time limit. */
    private static final int MOST_STEPS = 1_600_000_000;

    private Hedge() {}

    /** By shelter, the least price of a seat, which is at most {@code mostSeconds}. It simulates the crowd with no plan. */
    static double[] floors(CrowdProblem problem, double mostSeconds, Progress progress) {
        return floors(problem, mostSeconds, MOST_STEPS / problem.crowd().parties(), progress);
    }

    /** Whoever is still looking after {@code followedSeconds} counts as let in then. */
    static double[] floors(CrowdProblem problem, double mostSeconds, int followedSeconds, Progress progress) {
        Crowd crowd = problem.crowd();
        double[] floors = new double[problem.capacities().length];
        if (Arrays.stream(problem.capacities()).asLongStream().sum()
                <= Arrays.stream(crowd.sizes()).asLongStream().sum()) {
            return floors;
        }
        List<Refusal> refusals = new ArrayList<>();
        Watcher watcher = new Watcher() {
            @Override
            public void turnedAway(int party, int shelter, double seconds) {
                refusals.add(new Refusal(party, shelter, seconds));
            }
        };
        Outcome outcome = Simulation.unplanned(crowd, problem.capacities(), followedSeconds, watcher, progress);

        for (Refusal refusal : refusals) {
            boolean letIn = outcome.shelterOf()[refusal.party()] != Outcome.STRANDED;
            if (letIn || outcome.outOfTime() > 0) {
                double searchSeconds =
                        (letIn ? outcome.seconds()[refusal.party()] : outcome.endSeconds()) - refusal.seconds();
                floors[refusal.shelter()] =
                        Math.max(floors[refusal.shelter()], Math.min(mostSeconds, WEIGHT * searchSeconds));
            }
        }
        return floors;
    }

    private record Refusal(int party, int shelter, double seconds) {}
}

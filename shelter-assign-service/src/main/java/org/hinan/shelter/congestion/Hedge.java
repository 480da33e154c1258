package org.hinan.shelter.congestion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinan.network.task.Progress;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.crowd.Strategies;
import org.hinan.shelter.crowd.Watcher;

/**
 * Prepares a plan for people who ignore it. They head for the nearest shelter, are turned away, and go from one to the
 * next in a body, which can take hours. Each place that the plan leaves free early on their way spares one of them the
 * rest of it, so such places are made a little dearer.
 */
final class Hedge {
    /** What a second of that search counts for: as if one time in five, only a fifth followed the plan. */
    private static final double WEIGHT = 0.04;

    private Hedge() {}

    /** By shelter, the least price of a seat, which is at most {@code mostSeconds}. It simulates the crowd with no plan. */
    static double[] floors(CrowdProblem problem, double mostSeconds, Progress progress) {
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
        Outcome outcome = Simulation.run(
                crowd, problem.capacities(), Strategies.nearest(crowd), SpeedModel.BANDS, watcher, progress);

        for (Refusal refusal : refusals) {
            if (outcome.shelterOf()[refusal.party()] != Outcome.STRANDED) {
                double searchSeconds = outcome.seconds()[refusal.party()] - refusal.seconds();
                floors[refusal.shelter()] =
                        Math.max(floors[refusal.shelter()], Math.min(mostSeconds, WEIGHT * searchSeconds));
            }
        }
        return floors;
    }

    private record Refusal(int party, int shelter, double seconds) {}
}

package org.hinan.shelter.congestion;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.hinan.network.task.Progress;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.JamLog;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.crowd.Strategies;
import org.hinan.shelter.crowd.Watcher;
import org.hinan.shelter.crowd.Way;
import org.jspecify.annotations.Nullable;

/**
 * Simulates plans for one crowd. A party with no seat walks to its nearest shelter, where a phone would send it, so it
 * takes up room in the streets. It takes no seat from anyone.
 */
final class Rehearsal {
    private final Crowd crowd;
    private final double riskPenalty;
    private final @Nullable Way[] nearest;

    /** A trial, with the journey of each party that walked, and the jams. */
    record Report(Trial trial, @Nullable Journey[] journeys, JamLog.Replay jams) {}

    Rehearsal(Crowd crowd, double riskPenalty) {
        this.crowd = crowd;
        this.riskPenalty = riskPenalty;
        nearest = crowd.nearest().byParty();
    }

    /** The way that a party walks under a plan, with a seat or without. */
    @Nullable
    Way wayOf(int party, @Nullable Way[] plan) {
        return plan[party] != null ? plan[party] : nearest[party];
    }

    Report of(@Nullable Way[] plan, Progress progress) {
        @Nullable Way[] walked = new Way[plan.length];
        @Nullable Journey[] journeys = new Journey[plan.length];
        for (int party = 0; party < plan.length; party++) {
            Way way = wayOf(party, plan);
            walked[party] = way;
            journeys[party] = way == null ? null : new Journey(way, neverReached(way));
        }
        JamLog log = new JamLog(crowd.ground(), SpeedModel.BANDS);
        int[] endless = new int[crowd.ground().shelters().size()];
        Arrays.fill(endless, Integer.MAX_VALUE);
        Outcome outcome = Simulation.run(
                crowd,
                endless,
                Strategies.plan(crowd, walked, 1, 0),
                SpeedModel.BANDS,
                new Clock(journeys, log),
                progress);

        double[] seconds = new double[plan.length];
        long seated = 0;
        double cost = 0;
        for (int party = 0; party < plan.length; party++) {
            seconds[party] = outcome.shelterOf()[party] == Outcome.STRANDED
                    ? Simulation.LONGEST_SECONDS
                    : outcome.seconds()[party];
            Journey journey = journeys[party];
            if (journey != null) {
                journey.seconds()[journey.way().pieces().size()] =
                        (float) (seconds[party] - journey.way().offRoad() / crowd.speeds()[party]);
            }
            if (plan[party] != null && journey != null) {
                seated += crowd.sizes()[party];
                cost += crowd.sizes()[party] * (seconds[party] + riskCost(journey.way()));
            }
        }
        return new Report(new Trial(plan, seconds, seated, cost), journeys, log.replay(outcome));
    }

    private static float[] neverReached(Way way) {
        float[] seconds = new float[way.pieces().size() + 1];
        Arrays.fill(seconds, Simulation.LONGEST_SECONDS);
        return seconds;
    }

    private double riskCost(Way way) {
        return riskPenalty == 0
                ? 0
                : riskPenalty
                        * way.pieces().stream()
                                .mapToDouble(crowd.ground().streets()::riskOf)
                                .sum();
    }

    private record Clock(@Nullable Journey[] journeys, JamLog log) implements Watcher {
        @Override
        public void entered(int party, int piece, double seconds) {
            requireNonNull(journeys[party]).seconds()[piece] = (float) seconds;
        }

        @Override
        public void counted(int link, int persons, int second) {
            log.counted(link, persons, second);
        }
    }
}

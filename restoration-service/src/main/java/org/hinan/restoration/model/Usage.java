package org.hinan.restoration.model;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Progress;

/** What each site's link does for the trips, once every planned repair is done. It takes O(sites × places²). */
public final class Usage {
    /** Times that were summed in another order differ in their last digits. */
    private static final double ROUNDING = 1e-12;

    private final RestorationProblem problem;
    private final KeyTimes keys;
    private final TravelTimes restored;
    private final double[] linkMinutes;
    private final double[] traffic;
    private final BitSet helpful = new BitSet();
    private final double tolerance;

    Usage(RestorationProblem problem, KeyTimes keys, int[] plannedSites, Progress progress) {
        this.problem = problem;
        this.keys = keys;
        tolerance = ROUNDING
                * Stream.of(keys.minutes())
                        .flatMapToDouble(DoubleStream::of)
                        .filter(minutes -> minutes < problem.horizonMinutes())
                        .max()
                        .orElse(0);
        restored = new TravelTimes(problem, keys, true);
        Damage left = new Damage(problem);
        for (int site : plannedSites) {
            restored.repair(site);
            left.repair(site);
        }
        linkMinutes = IntStream.range(0, problem.sites().size())
                .mapToDouble(left::minutesAt)
                .toArray();
        traffic = new double[linkMinutes.length];
        for (int index = 0; index < plannedSites.length; index++) {
            progress.report((double) index / plannedSites.length);
            measure(plannedSites[index]);
        }
    }

    private void measure(int site) {
        for (int place = 0; place < problem.demand().count(); place++) {
            double[] shares = problem.demand().sharesOf(place);
            for (int other = 0; other < place; other++) {
                double over = minutesOver(site, place, other);
                if (shares[other] > 0 && over < keys.minutes()[place][other]) {
                    helpful.set(site);
                }
                traffic[site] += isQuickest(over, place, other) ? shares[other] : 0;
            }
        }
    }

    private double minutesOver(int site, int place, int other) {
        int from = keys.fromKeys()[site];
        int to = keys.toKeys()[site];
        return linkMinutes[site]
                + Math.min(
                        restored.minutes(from, place) + restored.minutes(to, other),
                        restored.minutes(to, place) + restored.minutes(from, other));
    }

    private boolean isQuickest(double minutes, int place, int other) {
        return minutes < problem.horizonMinutes()
                && minutes <= restored.minutes(place, other) * (1 + ROUNDING) + tolerance;
    }

    /** False only if the site shortens no trip, whatever else is repaired. */
    boolean canHelp(int site) {
        return helpful.get(site);
    }

    /** The share of the trips whose quickest way runs over a site's link. */
    public double traffic(int site) {
        return traffic[site];
    }

    /** Whether a quickest way between two places runs over a site's link. */
    public boolean carries(int site, int place, int other) {
        return isQuickest(minutesOver(site, place, other), place, other);
    }

    public double restoredMinutes(int place, int other) {
        return restored.minutes(place, other);
    }
}

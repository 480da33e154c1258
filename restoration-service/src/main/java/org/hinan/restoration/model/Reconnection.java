package org.hinan.restoration.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hinan.network.graph.DisjointSets;

/** The day on which each place gets a road to the main body of places, which is the island with the most trip ends at first. */
final class Reconnection {
    private Reconnection() {}

    /** By place; infinite for one that stays cut off. */
    static double[] days(RestorationProblem problem, Islands islands, Timeline timeline) {
        Demand demand = problem.demand();
        double[] weights = new double[islands.count()];
        IntStream.range(0, demand.count()).forEach(place -> weights[islands.ofPlace(place)] += demand.weight(place));
        int main = islands.ofPlace(0);
        for (int place = 1; place < demand.count(); place++) {
            // The margin lets the first listed of two equal islands win, whatever the rounding.
            main = weights[islands.ofPlace(place)] > weights[main] + 1e-12 ? islands.ofPlace(place) : main;
        }
        double[] days = new double[demand.count()];
        Arrays.fill(days, Double.POSITIVE_INFINITY);
        DisjointSets joined = new DisjointSets(islands.count());
        Damage damage = new Damage(problem);
        note(days, problem.today(), joined, main, islands);
        for (int site : timeline.byEnd()) {
            damage.repair(site);
            if (Double.isFinite(damage.minutesAt(site))) {
                joined.join(islands.fromEnd(site), islands.toEnd(site));
                note(days, timeline.endDay(site), joined, main, islands);
            }
        }
        return days;
    }

    private static void note(double[] days, double day, DisjointSets joined, int main, Islands islands) {
        for (int place = 0; place < days.length; place++) {
            if (joined.find(islands.ofPlace(place)) == joined.find(main)) {
                days[place] = Math.min(days[place], day);
            }
        }
    }
}

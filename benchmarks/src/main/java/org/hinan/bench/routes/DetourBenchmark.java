package org.hinan.bench.routes;

import java.util.List;
import java.util.Locale;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Town;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.task.Words;
import org.hinan.network.walk.WalkGraph;
import org.hinan.route.search.Front;
import org.hinan.route.search.GraphRoute;

/** What a longer walk buys: the share of the shortest route's risk that the safest route within a detour avoids. */
final class DetourBenchmark implements Benchmark {

    private static final int[] DETOUR_PERCENTS = {10, 40};

    @Override
    public String name() {
        return "detours";
    }

    @Override
    public String title() {
        return "the risk that a detour removes";
    }

    @Override
    public void run(Lab lab, Report report) {
        for (Town.Source source : List.of(Town.Source.SHINJUKU, Town.Source.PORTO)) {
            Town town = lab.town(source);
            List<Trip> trips = Trip.draw(town);
            for (RiskModel model : RiskModel.values()) {
                WalkGraph streets = town.streets(model);
                for (int percent : DETOUR_PERCENTS) {
                    List<Front> fronts = trips.stream()
                            .map(trip -> trip.front(streets, 1 + percent / 100.0))
                            .toList();
                    describe(
                            "%s, %s: risk removed by a %d%% detour, %%"
                                    .formatted(town.name(), Words.of(model), percent),
                            fronts,
                            report);
                }
            }
        }
    }

    private static void describe(String figure, List<Front> fronts, Report report) {
        if (!fronts.stream().allMatch(Front::optimal)) {
            report.unfinished(figure + " rests on a search that reached its label limit.");
        }
        List<GraphRoute> shortest =
                fronts.stream().map(front -> front.routes().get(0)).toList();
        List<GraphRoute> safest = fronts.stream().map(Trip::safestOf).toList();
        double before =
                shortest.stream().mapToDouble(GraphRoute::risk).average().orElseThrow();
        double after = safest.stream().mapToDouble(GraphRoute::risk).average().orElseThrow();
        double longer = safest.stream().mapToDouble(GraphRoute::length).sum()
                / shortest.stream().mapToDouble(GraphRoute::length).sum();
        String measured =
                String.format(Locale.ROOT, "mean risk %.3g to %.3g, %.1f%% longer", before, after, 100 * (longer - 1));
        report.value(figure, measured, 100 * (1 - after / before), Target.NONE);
    }
}

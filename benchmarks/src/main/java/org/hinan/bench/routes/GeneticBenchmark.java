package org.hinan.bench.routes;

import java.util.List;
import java.util.function.Predicate;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Elapsed;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Statistics;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Town;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.network.walk.WalkGraph;
import org.hinan.route.method.RouteMethod;
import org.hinan.route.method.Searcher;
import org.hinan.route.search.Front;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.Rounding;
import org.hinan.route.search.RouteSearch;

/** How often the published genetic algorithm, with its default settings, finds what the exact search proves best. */
final class GeneticBenchmark implements Benchmark {

    private record Outcome(boolean valid, boolean noRiskier, boolean optimal, double seconds) {}

    @Override
    public String name() {
        return "ga";
    }

    @Override
    public String title() {
        return "the genetic algorithm against the exact answer";
    }

    @Override
    public void run(Lab lab, Report report) {
        for (Town.Source source : List.of(Town.Source.PORTO, Town.Source.BALTIMORE)) {
            Town town = lab.town(source);
            List<Trip> trips = Trip.draw(town);
            for (RiskModel model : RiskModel.values()) {
                WalkGraph streets = town.streets(model);
                List<Outcome> outcomes = trips.parallelStream()
                        .map(trip -> evolve(trip, streets))
                        .toList();
                String name = town.name() + ", " + Words.of(model) + ": ";
                Target optimal = model == RiskModel.COUNT ? Target.atLeast(90) : Target.NONE;
                report.percent(
                        name + "valid and within the limit",
                        count(outcomes, Outcome::valid),
                        trips.size(),
                        Target.atLeast(100));
                report.percent(
                        name + "no riskier than the shortest",
                        count(outcomes, Outcome::noRiskier),
                        trips.size(),
                        Target.atLeast(100));
                report.percent(name + "optimal risk", count(outcomes, Outcome::optimal), trips.size(), optimal);
                double[] seconds =
                        outcomes.stream().mapToDouble(Outcome::seconds).toArray();
                report.time(name + "median time", new Elapsed(Statistics.percentile(seconds, 50), Clock.THREAD));
            }
        }
    }

    private static long count(List<Outcome> outcomes, Predicate<Outcome> test) {
        return outcomes.stream().filter(test).count();
    }

    private static Outcome evolve(Trip trip, WalkGraph streets) {
        Front exact = trip.front(streets, Trip.MAX_DETOUR);
        GraphRoute shortest = exact.routes().get(0);
        double limit = Trip.MAX_DETOUR * shortest.length();
        long start = Clock.THREAD.nanos().getAsLong();
        try (RouteSearch search = trip.search(streets)) {
            GraphRoute best = new Searcher(RouteMethod.GA, 0, Deadline.NEVER, Progress.NONE)
                    .within(search, limit)
                    .safest();
            double seconds = (Clock.THREAD.nanos().getAsLong() - start) / 1e9;
            return new Outcome(
                    trip.isWalkedBy(best, streets, limit),
                    best.risk() <= Rounding.above(shortest.risk()),
                    exact.optimal()
                            && Trip.same(best.risk(), Trip.safestOf(exact).risk()),
                    seconds);
        }
    }
}

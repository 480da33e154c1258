package org.hinan.bench.restoration;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Elapsed;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.restoration.genetic.Crossover;
import org.hinan.restoration.genetic.GeneticSearch;
import org.hinan.restoration.genetic.GeneticSettings;
import org.hinan.restoration.genetic.MonteCarlo;
import org.hinan.restoration.genetic.SearchSpace;
import org.hinan.restoration.model.Crew;
import org.hinan.restoration.model.Demand;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.search.BestSearch;
import org.hinan.restoration.search.Incumbent;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The restoration paper's own comparison, over many seeds: its genetic algorithm at 724 evaluations, and Monte Carlo at 1,000. */
final class PaperBenchmark implements Benchmark {
    private static final int SEEDS = 30;
    private static final int GA_EVALUATIONS = 724;
    private static final int DRAWS = 1_000;

    @Override
    public String name() {
        return "fifteen-towns";
    }

    @Override
    public String title() {
        return "the published genetic algorithm against Monte Carlo";
    }

    @Override
    public void run(Lab lab, Report report) {
        RestorationModel model = new RestorationModel(
                read(JsonMapper.shared().readTree(lab.file("cases/restoration/fifteen-towns.json"))), Progress.NONE);
        double optimum = JsonMapper.shared()
                .readTree(lab.file("cases/expected.json"))
                .path("restoration/fifteen-towns.json")
                .path("objective")
                .asDouble();
        SearchSpace space = new Incumbent(model).withCrews(model.openSites());
        double[] drawn = IntStream.range(0, SEEDS)
                .mapToDouble(seed -> DoubleStream.of(MonteCarlo.run(space, DRAWS, seed, Deadline.NEVER, Progress.NONE))
                        .min()
                        .orElseThrow())
                .toArray();
        report.value("monte-carlo: mean / optimum", describe(drawn), mean(drawn) / optimum, Target.NONE);
        for (Crossover crossover : Crossover.values()) {
            GeneticSettings paper = GeneticSettings.PAPER;
            GeneticSettings settings = new GeneticSettings(
                            paper.population(),
                            0,
                            crossover,
                            paper.crossoverRate(),
                            paper.mutationRate(),
                            paper.scaling(),
                            OptionalInt.empty())
                    .spending(GA_EVALUATIONS);
            double[] evolved = IntStream.range(0, SEEDS)
                    .mapToDouble(seed -> GeneticSearch.run(space, settings, seed, Deadline.NEVER, Progress.NONE)
                            .best()
                            .objective())
                    .toArray();
            String label = "ga, " + Words.of(crossover);
            report.value(label + ": mean / monte-carlo's", describe(evolved), mean(evolved) / mean(drawn), Target.NONE);
            report.percent(
                    label + ": seeds on which it wins",
                    IntStream.range(0, SEEDS)
                            .filter(seed -> evolved[seed] < drawn[seed])
                            .count(),
                    SEEDS,
                    Target.NONE);
        }
        Incumbent best = new Incumbent(model);
        BestSearch search = new BestSearch(best);
        long start = Clock.THREAD.nanos().getAsLong();
        boolean proved =
                search.run(search.defaultBudget(), BestSearch.Proof.IF_QUICK, 0, Deadline.NEVER, Progress.NONE);
        report.time(
                "best, with its proof", new Elapsed((Clock.THREAD.nanos().getAsLong() - start) / 1e9, Clock.THREAD));
        report.percent(
                "best proves the known optimum",
                proved && Math.abs(best.objective() - optimum) < 1e-6 ? 1 : 0,
                1,
                Target.atLeast(100));
    }

    private static double mean(double[] values) {
        return DoubleStream.of(values).average().orElseThrow();
    }

    private static String describe(double[] values) {
        DoubleSummaryStatistics figures = DoubleStream.of(values).summaryStatistics();
        return String.format(
                Locale.ROOT, "%.0f, from %.0f to %.0f", figures.getAverage(), figures.getMin(), figures.getMax());
    }

    private static RestorationProblem read(JsonNode request) {
        JsonNode links = request.path("links");
        List<String> towns = Stream.concat(
                        links.findValuesAsString("from").stream(), links.findValuesAsString("to").stream())
                .distinct()
                .toList();
        RoadNetwork roads = new RoadNetwork(
                towns.size(),
                links.findValuesAsString("from").stream()
                        .mapToInt(towns::indexOf)
                        .toArray(),
                links.findValuesAsString("to").stream().mapToInt(towns::indexOf).toArray(),
                links.valueStream()
                        .mapToDouble(link -> link.path("time").asDouble())
                        .toArray());
        List<String> crews = request.path("crews").findValuesAsString("id");
        List<Site> sites = request.path("damage")
                .valueStream()
                .map(site -> new Site(
                        links.findValuesAsString("id").indexOf(site.path("link").asString()),
                        Words.parse(Effect.class, site.path("effect").asString())
                                .orElseThrow(),
                        crews.stream()
                                .mapToDouble(crew ->
                                        site.path("repairDays").path(crew).asDouble())
                                .toArray()))
                .toList();
        return new RestorationProblem(
                roads,
                sites,
                Collections.nCopies(crews.size(), Crew.ANYWHERE),
                Demand.even(IntStream.range(0, towns.size()).toArray()),
                request.path("horizon").asDouble());
    }
}

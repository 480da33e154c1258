package org.hinan.bench.restoration;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Elapsed;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Timing;
import org.hinan.bench.harness.Town;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.restoration.genetic.GeneticSearch;
import org.hinan.restoration.genetic.GeneticSettings;
import org.hinan.restoration.model.RecoveryPoint;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.WorkList;
import org.hinan.restoration.roads.DrivingNetwork;
import org.hinan.restoration.search.BestSearch;
import org.hinan.restoration.search.Incumbent;
import org.hinan.restoration.search.RuleOfThumb;

/** Scoring and searching on Malta. */
final class RestorationBenchmark implements Benchmark {
    private static final int SHORT_SECONDS = 5;
    private static final int LONG_SECONDS = 20;

    /** JGraphT would take minutes over every repair, so it is timed on a few, spread over the schedule. */
    private static final int REPAIRS_TIMED = 5;

    private static final int SCORES_PER_TURN = 200;

    @Override
    public String name() {
        return "restoration";
    }

    @Override
    public String title() {
        return "scoring and searching repair schedules on Malta";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        DrivingNetwork network = new DrivingNetwork(lab.town(Town.Source.MALTA).network());
        RestorationProblem problem = Quake.draw(network, true);
        long start = Clock.PROCESS.nanos().getAsLong();
        RestorationModel model = new RestorationModel(problem, Progress.NONE);
        Elapsed measuring = new Elapsed((Clock.PROCESS.nanos().getAsLong() - start) / 1e9, Clock.PROCESS);
        report.time("reducing the network, once for all schedules", measuring);
        scoring(model, report);
        searching("on routes", model, SHORT_SECONDS, Target.atMost(0.8), report);
        searching("on routes", model, LONG_SECONDS, Target.atMost(0.8), report);
        searching(
                "anywhere",
                new RestorationModel(Quake.draw(network, false), Progress.NONE),
                SHORT_SECONDS,
                Target.NONE,
                report);
        report.value("the heap's limit, GB", "", Runtime.getRuntime().maxMemory() / Math.pow(2, 30), Target.atMost(2));
        report.note("Malta has %d drivable links.".formatted(problem.roads().linkCount()));
    }

    private static void scoring(RestorationModel model, Report report) throws Exception {
        WorkList list = WorkList.forAnyCrew(model.openSites());
        Schedule schedule = model.schedule(model.play(list));
        JGraphTAccessibility peer = new JGraphTAccessibility(model.problem());
        IntFunction<RecoveryPoint> point =
                turn -> schedule.recovery().get(turn * (schedule.recovery().size() - 1) / (REPAIRS_TIMED - 1));
        double[] theirs = new double[REPAIRS_TIMED];
        double[] ours = new double[REPAIRS_TIMED];
        Timing scores = new Timing(Clock.THREAD, turn -> {
            for (int time = 0; time < SCORES_PER_TURN; time++) {
                ours[turn] = model.objective(model.play(list));
            }
        });
        Timing searches = new Timing(
                Clock.THREAD, turn -> theirs[turn] = peer.on(point.apply(turn).day(), schedule));
        Timing.interleave(List.of(scores, searches), 1, 1);
        Timing.interleave(List.of(scores, searches), REPAIRS_TIMED, 1);
        report.ratio(
                "one schedule: JGraphT after each repair / Hinan",
                new Elapsed(searches.median().seconds() * schedule.repairs().size(), Clock.THREAD),
                new Elapsed(scores.median().seconds() / SCORES_PER_TURN, Clock.THREAD),
                Target.atLeast(100));
        long same = IntStream.range(0, REPAIRS_TIMED)
                .filter(turn -> Math.abs(theirs[turn] - point.apply(turn).accessibility()) < 1e-6
                        && ours[turn] == schedule.objective())
                .count();
        report.percent("points of the recovery curve that JGraphT confirms", same, REPAIRS_TIMED, Target.atLeast(100));
    }

    private static void searching(String sites, RestorationModel model, int seconds, Target againstGa, Report report) {
        String label = "%s, %d s".formatted(sites, seconds);
        Incumbent best = new Incumbent(model);
        new BestSearch(best)
                .run(
                        GeneticSettings.MAX_EVALUATIONS,
                        BestSearch.Proof.NONE,
                        0,
                        Deadline.inSeconds(seconds),
                        Progress.NONE);
        Incumbent genetic = new Incumbent(model);
        GeneticSearch.run(
                genetic.withCrews(model.openSites()),
                GeneticSettings.PAPER.spending(GeneticSettings.MAX_EVALUATIONS),
                0,
                Deadline.inSeconds(seconds),
                Progress.NONE);
        double objective = best.levelled().objective();
        compare(label + ": best / the published ga", objective, genetic.objective(), againstGa, report);
        for (RuleOfThumb rule : RuleOfThumb.values()) {
            double byRule = model.objective(model.play(rule.list(model, Progress.NONE)));
            compare(
                    label + ": best / " + Words.of(rule),
                    objective,
                    byRule,
                    againstGa.equals(Target.NONE) ? Target.NONE : Target.atMost(0.999),
                    report);
        }
        report.note(
                "%s: best scored %d schedules, and ga %d.".formatted(label, best.evaluations(), genetic.evaluations()));
    }

    private static void compare(String figure, double ours, double other, Target target, Report report) {
        report.value(figure, String.format(Locale.ROOT, "%.2f / %.2f minute-days", ours, other), ours / other, target);
    }
}

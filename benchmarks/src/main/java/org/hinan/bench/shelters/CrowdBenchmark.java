package org.hinan.bench.shelters;

import java.util.Arrays;
import java.util.List;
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
import org.hinan.shelter.congestion.CongestionAware;
import org.hinan.shelter.congestion.Starts;
import org.hinan.shelter.crowd.CheapestWays;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.JamLog;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.crowd.Strategies;
import org.hinan.shelter.crowd.Strategy;
import org.hinan.shelter.crowd.Way;
import org.hinan.shelter.seating.Seating;
import org.hinan.shelter.seating.SeatingMethod;
import org.jspecify.annotations.Nullable;

/** The crowd simulation against the clock, and {@code congestion-aware} against {@code greedy} and the free-flow bound. */
final class CrowdBenchmark implements Benchmark {
    private static final int RUNS = 5;
    private static final int DRAWS = 8;

    @Override
    public String name() {
        return "crowds";
    }

    @Override
    public String title() {
        return "the crowd simulation, and congestion-aware plans";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        Contest festival = new Contest(Gathering.festival(lab));
        festival.reportSpeed(report);
        festival.reportMeans(report, Target.atMost(0.5), Target.atMost(1.2));
        festival.reportSetbacks(report);
        for (Gathering gathering : List.of(
                Gathering.drawn(lab.town(Town.Source.PORTO), 15_000, 1),
                Gathering.drawn(lab.town(Town.Source.BALTIMORE), 10_000, 2),
                Gathering.drawn(lab.town(Town.Source.SHINJUKU), 10_000, 3))) {
            Contest contest = new Contest(gathering);
            contest.reportMeans(report, Target.atMost(1), Target.NONE);
            contest.reportSetbacks(report);
        }
    }

    /** Both plans for one crowd. */
    private static final class Contest {
        private final String name;
        private final Gathering.Placed placed;
        private final int[] greedySeats;
        private final @Nullable Way[] greedy;
        private final @Nullable Way[] aware;
        private final Elapsed planning;

        Contest(Gathering gathering) {
            name = gathering.name();
            placed = gathering.place();
            greedySeats = SeatingMethod.GREEDY
                    .solve(placed.table(), Deadline.NEVER, Progress.NONE)
                    .shelterOf();
            greedy = CheapestWays.to(greedySeats, placed.crowd(), 0, Progress.NONE);
            long start = Clock.PROCESS.nanos().getAsLong();
            Starts starts = Starts.of(placed.crowd(), placed.table(), null, 0, Deadline.NEVER, Progress.NONE);
            aware = CongestionAware.solve(starts, 0, Deadline.NEVER, Progress.NONE)
                    .ways();
            planning = new Elapsed((Clock.PROCESS.nanos().getAsLong() - start) / 1e9, Clock.PROCESS);
        }

        void reportSpeed(Report report) throws Exception {
            Timing simulation = new Timing(
                    Clock.PROCESS,
                    run -> simulate(
                            CheapestWays.to(greedySeats, placed.crowd(), 0, Progress.NONE),
                            placed.crowd(),
                            SpeedModel.BANDS));
            Timing.interleave(List.of(simulation), RUNS, 1);
            int simulated = simulate(greedy, placed.crowd(), SpeedModel.BANDS).endSeconds();
            report.value(
                    name + ": greedy's simulation, times real time",
                    simulated + " s / " + simulation.median(),
                    simulated / simulation.median().seconds(),
                    Target.atLeast(5000));
            report.ratio(
                    name + ": congestion-aware / that simulation", planning, simulation.median(), Target.atMost(150));
        }

        void reportMeans(Report report, Target againstGreedy, Target againstBound) {
            compare("everyone follows", placed.crowd(), SpeedModel.BANDS, againstGreedy, report);
            Seating optimal = SeatingMethod.OPTIMAL.solve(placed.table(), Deadline.NEVER, Progress.NONE);
            double mean = simulate(aware, placed.crowd(), SpeedModel.BANDS).meanSeconds();
            addRow(
                    "congestion-aware / optimal on empty streets",
                    mean,
                    optimal.totalSeconds() / optimal.seated(),
                    againstBound,
                    report);
        }

        void reportSetbacks(Report report) {
            Crowd crowd = placed.crowd();
            Target better = Target.atMost(1);
            compareDraws(0.8, report);
            compareDraws(0.2, report);
            compare("a fifth slower", crowd.atSpeeds(0.8, 0, 0), SpeedModel.BANDS, better, report);
            compare("speeds 20% apart", crowd.atSpeeds(1, 0.2, 0), SpeedModel.BANDS, better, report);
            compare("Weidmann's curve", crowd, SpeedModel.WEIDMANN, better, report);
        }

        private void compare(String setting, Crowd crowd, SpeedModel model, Target target, Report report) {
            addRow(
                    "congestion-aware / greedy, " + setting,
                    simulate(aware, crowd, model).meanSeconds(),
                    simulate(greedy, crowd, model).meanSeconds(),
                    target,
                    report);
        }

        /** Who follows is drawn at random, and at a low compliance one draw says little. */
        private void compareDraws(double compliance, Report report) {
            double[] ours = means(aware, compliance);
            double[] theirs = means(greedy, compliance);
            long won = IntStream.range(0, DRAWS)
                    .filter(draw -> ours[draw] < theirs[draw])
                    .count();
            addRow(
                    "congestion-aware / greedy, %.0f%% follow (ahead in %d of %d draws)"
                            .formatted(100 * compliance, won, DRAWS),
                    Arrays.stream(ours).sum() / DRAWS,
                    Arrays.stream(theirs).sum() / DRAWS,
                    Target.atMost(1),
                    report);
        }

        private double[] means(@Nullable Way[] plan, double compliance) {
            return IntStream.range(0, DRAWS)
                    .mapToDouble(seed -> simulate(
                                    Strategies.plan(placed.crowd(), plan, compliance, seed),
                                    placed.crowd(),
                                    SpeedModel.BANDS)
                            .meanSeconds())
                    .toArray();
        }

        private void addRow(String figure, double above, double below, Target target, Report report) {
            report.value(name + ": " + figure, "%.0f s / %.0f s".formatted(above, below), above / below, target);
        }

        private Outcome simulate(@Nullable Way[] plan, Crowd crowd, SpeedModel model) {
            return simulate(Strategies.plan(crowd, plan, 1, 0), crowd, model);
        }

        private Outcome simulate(Strategy strategy, Crowd crowd, SpeedModel model) {
            return Simulation.run(
                    crowd,
                    placed.table().capacities(),
                    strategy,
                    model,
                    new JamLog(crowd.ground(), model),
                    Progress.NONE);
        }
    }
}

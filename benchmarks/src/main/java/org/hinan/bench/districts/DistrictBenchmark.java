package org.hinan.bench.districts;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Elapsed;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Timing;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Fault;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.districts.Names;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;
import org.hinan.shelter.enumeration.Allowance;
import org.hinan.shelter.enumeration.Enumeration;
import org.hinan.shelter.swarm.Swarm;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The count and the exact front of Sumiyoshi's plans, against the time that scoring each of them would take. */
final class DistrictBenchmark implements Benchmark {
    /** What the service allows in a 2 GB heap. */
    private static final long BYTES = 512L << 20;

    private static final int SAMPLES = 200;
    private static final int PASSES = 5_000;
    private static final int WARM_UP_RUNS = 3;
    private static final int RUNS = 7;
    private static final double PAPER_PSO_SECONDS = 0.165;
    private static final double TIME_LIMIT_SECONDS = 120;

    @Override
    public String name() {
        return "districts";
    }

    @Override
    public String title() {
        return "the count and the front of district plans, against scoring each plan";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        JsonNode expected = JsonMapper.shared().readTree(lab.file("cases/expected.json"));
        WardFile tight = WardFile.read(lab.file("cases/districts/sumiyoshi-tight.json"));
        WardFile loose = WardFile.read(lab.file("cases/districts/sumiyoshi-loose.json"));
        compare("tight", tight, expected.path("districts/sumiyoshi-tight.json"), 20, report);
        compare("loose", loose, expected.path("districts/sumiyoshi-loose.json"), 10_000, report);
        swarm(tight.ward(), report);
        search(loose, report);
        tooLarge(tight.ward(), report);
        report.value("the heap's limit, GB", "", Runtime.getRuntime().maxMemory() / Math.pow(2, 30), Target.atMost(2));
    }

    private static Enumeration enumerate(Ward ward, Rules rules, int samples, long bytes) {
        return Enumeration.of(
                Options.of(ward, rules), samples, 0, bytes, Deadline.inSeconds(TIME_LIMIT_SECONDS), Progress.NONE);
    }

    private static void compare(String name, WardFile file, JsonNode expected, double times, Report report)
            throws Exception {
        List<Plan> samples =
                enumerate(file.ward(), file.rules(), SAMPLES, BYTES).samples();
        ScoringLoop loop = new ScoringLoop(file.ward(), samples);
        Enumeration[] found = new Enumeration[RUNS];
        double[] means = new double[RUNS];
        Timing ours = new Timing(Clock.THREAD, run -> found[run] = enumerate(file.ward(), file.rules(), 0, BYTES));
        Timing scoring = new Timing(Clock.THREAD, run -> means[run] = loop.run(PASSES));
        Timing.interleave(List.of(ours, scoring), WARM_UP_RUNS, 1);
        Timing.interleave(List.of(ours, scoring), RUNS, 1);

        double secondsEach = scoring.median().seconds() / SAMPLES / PASSES;
        double count = Double.parseDouble(expected.path("count").asString());
        report.ratio(
                name + ": scoring each plan / count and front",
                new Elapsed(count * secondsEach, Clock.THREAD),
                ours.median(),
                Target.atLeast(times));
        report.value(name + ": scoring one plan, ns", "", secondsEach * 1e9, Target.NONE);
        double mean = samples.stream()
                .mapToDouble(plan -> plan.totalMetres() + Math.pow(plan.loadStdDev(), 2))
                .average()
                .orElseThrow();
        long right = IntStream.range(0, RUNS)
                .filter(run -> matches(found[run], expected) && Math.abs(means[run] - mean) < 1e-4)
                .count();
        report.percent(
                name + ": the known count and front, and the loop's scores agree", right, RUNS, Target.atLeast(100));
    }

    private static boolean matches(Enumeration found, JsonNode expected) {
        List<Plan> plans = found.front().plans();
        JsonNode front = expected.path("front");
        return expected.path("count").asString().equals(String.valueOf(found.count()))
                && plans.size() == front.size()
                && IntStream.range(0, plans.size())
                        .allMatch(index -> plans.get(index).totalMetres()
                                        == front.path(index).path(0).asDouble()
                                && Math.abs(plans.get(index).loadStdDev()
                                                - front.path(index).path(1).asDouble())
                                        < 1e-8);
    }

    private static void swarm(Ward ward, Report report) throws Exception {
        Front[] fronts = new Front[RUNS];
        Timing swarm = new Timing(
                Clock.THREAD,
                run -> fronts[run] = new Swarm(ward, Rules.NONE, run)
                        .run(Swarm.PAPER_PARTICLES, Swarm.PAPER_UPDATES, Deadline.NEVER, Progress.NONE));
        Timing.interleave(List.of(swarm), WARM_UP_RUNS, 1);
        Timing.interleave(List.of(swarm), RUNS, 1);
        report.value(
                "pso, 500 particles and 100 updates / the paper's time",
                swarm.median() + " / 165 ms",
                swarm.median().seconds() / PAPER_PSO_SECONDS,
                Target.NONE);
        report.note("The shortest plan that pso found in %d runs walks %.0f m."
                .formatted(
                        RUNS,
                        Stream.of(fronts)
                                .mapToDouble(front -> front.plans().get(0).totalMetres())
                                .min()
                                .orElseThrow()));
    }

    /** The search that stands in for the diagram, where the exact front is there to compare it with. */
    private static void search(WardFile file, Report report) {
        List<Plan> exact =
                enumerate(file.ward(), file.rules(), 0, BYTES).front().plans();
        List<Plan> searched = enumerate(file.ward(), file.rules(), 0, 0).front().plans();
        long found = exact.stream()
                .filter(plan -> searched.stream().anyMatch(other -> other.covers(plan)))
                .count();
        report.percent(
                "loose, with no diagram: plans of the exact front that the search finds",
                found,
                exact.size(),
                Target.NONE);
    }

    private static void tooLarge(Ward ward, Report report) {
        Rules rules = Rules.NONE.withMaxMetres(1300).withMaxLoadRatio(15);
        long start = System.nanoTime();
        Enumeration found = enumerate(ward, rules, 0, BYTES);
        Elapsed elapsed = new Elapsed((System.nanoTime() - start) / 1e9, Clock.WALL);
        report.ratio(
                "1,300 m and ratio 15: time / its limit",
                elapsed,
                new Elapsed(TIME_LIMIT_SECONDS, Clock.WALL),
                Target.atMost(1));
        Names names = new Names(Collections.nCopies(ward.districts(), ""), Collections.nCopies(ward.shelters(), ""));
        List<Plan> plans = found.front().plans();
        long valid = plans.stream()
                .filter(plan ->
                        Fault.allIn(plan.shelterOf(), ward, rules, names).isEmpty())
                .count();
        report.percent("1,300 m and ratio 15: valid plans on the front", valid, plans.size(), Target.atLeast(100));
        Allowance.Exceeded shortfall = found.shortfall();
        report.note(
                shortfall == null
                        ? "At 1,300 m and ratio 15 the front is exact."
                        : "At 1,300 m and ratio 15 the front is not claimed to be exact: the diagram needed %s."
                                .formatted(shortfall.getMessage()));
    }
}

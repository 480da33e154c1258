package org.hinan.bench.growth;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Elapsed;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.LiveSuite;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Town;

/** Every main job over HTTP, on central Porto and on its whole region, which has ten times as much of everything. */
final class GrowthBenchmark implements Benchmark {

    private static final int SCALE = 10;

    private record Cost(String step, Elapsed time, int megabytes, boolean whole) {}

    @Override
    public String name() {
        return "growth";
    }

    @Override
    public String title() {
        return "each main job at ten times its usual size";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        Path folder = lab.scratch();
        Settlement town = Settlement.draw(lab, Town.Source.PORTO, 1, folder);
        Settlement region = Settlement.draw(lab, Town.Source.PORTO_METRO, SCALE, folder);
        HeapLog heap = new HeapLog(folder.resolve("collections.log"));
        try (LiveSuite suite = lab.suiteIn(heap.jvmOptions())) {
            // The first round only warms up.
            measure(suite, town, heap);
            List<Cost> usual = measure(suite, town, heap);
            List<Cost> large = measure(suite, region, heap);
            for (int step = 0; step < usual.size(); step++) {
                compare(large.get(step), usual.get(step), report);
            }
            List<String> wanting = new ArrayList<>();
            usual.stream().filter(cost -> !cost.whole()).forEach(cost -> wanting.add(cost.step()));
            large.stream().filter(cost -> !cost.whole()).forEach(cost -> wanting.add(cost.step() + " at ten times"));
            report.percent(
                    "answers that are whole",
                    2L * usual.size() - wanting.size(),
                    2L * usual.size(),
                    Target.atLeast(100));
            wanting.forEach(step -> report.note("Not whole: " + step + "."));
        }
    }

    private static List<Cost> measure(LiveSuite suite, Settlement town, HeapLog heap) throws Exception {
        List<Cost> costs = new ArrayList<>();
        suite.call("PUT", town.path(), Map.of("name", town.area()));
        for (MainJobs.Step step : new MainJobs(suite, town).steps()) {
            heap.restart(suite.process());
            long start = System.nanoTime();
            boolean whole = step.work().isWhole();
            Elapsed time = new Elapsed((System.nanoTime() - start) / 1e9, Clock.WALL);
            costs.add(new Cost(step.name(), time, heap.peakMegabytes(), whole));
        }
        suite.call("DELETE", town.path());
        return costs;
    }

    private static void compare(Cost large, Cost usual, Report report) {
        report.ratio(usual.step() + ": time", large.time(), usual.time(), Target.NONE);
        report.value(
                usual.step() + ": peak heap",
                "%d MB / %d MB".formatted(large.megabytes(), usual.megabytes()),
                (double) large.megabytes() / usual.megabytes(),
                Target.atMost(SCALE));
    }
}

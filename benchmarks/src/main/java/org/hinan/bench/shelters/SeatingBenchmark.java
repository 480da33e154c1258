package org.hinan.bench.shelters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Timing;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.seating.Seating;
import org.hinan.shelter.seating.SeatingMethod;
import org.hinan.shelter.seating.SeatingProblem;
import org.hinan.shelter.seating.Times;

/** The method {@code optimal} against OR-Tools' min-cost flow, on the festival's table. */
final class SeatingBenchmark implements Benchmark {

    private static final int WARM_UP_RUNS = 5;
    private static final int RUNS = 9;

    @Override
    public String name() {
        return "seating";
    }

    @Override
    public String title() {
        return "optimal seats against a general min-cost flow";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        SeatingProblem festival = Gathering.festival(lab).place().table();
        int[] sizes = festival.sizes();
        int[] capacities = festival.capacities();
        if (Arrays.stream(sizes).distinct().count() != 1) {
            report.unfinished("The parties differ in size, and a flow would split them.");
            return;
        }
        compare(inTenths(festival.times(), sizes.length, capacities.length), sizes, capacities, report);
        report.note("The table has %d parties and %d shelters.".formatted(sizes.length, capacities.length));
    }

    /** OR-Tools takes whole numbers, so both sides get whole tenths of a second. */
    private static float[][] inTenths(Times times, int parties, int shelters) {
        float[][] table = new float[shelters][parties];
        for (int shelter = 0; shelter < shelters; shelter++) {
            for (int party = 0; party < parties; party++) {
                table[shelter][party] = (float) Math.rint(10.0 * times.seconds(party, shelter));
            }
        }
        return table;
    }

    private static void compare(float[][] table, int[] sizes, int[] capacities, Report report) throws Exception {
        int[] partiesHeld =
                Arrays.stream(capacities).map(places -> places / sizes[0]).toArray();
        Seating[] seatings = new Seating[RUNS];
        long[] totals = new long[RUNS];
        OrToolsFlow[] flows = new OrToolsFlow[RUNS];
        Timing ours = new Timing(
                Clock.THREAD,
                run -> seatings[run] = SeatingMethod.OPTIMAL.solve(
                        new SeatingProblem(table, sizes, capacities), Deadline.NEVER, Progress.NONE));
        Timing theirs = new Timing(Clock.THREAD, run -> totals[run] = flows[run].solve());
        for (int runs : new int[] {WARM_UP_RUNS, RUNS}) {
            IntStream.range(0, runs).forEach(run -> flows[run] = new OrToolsFlow(table, partiesHeld));
            Timing.interleave(List.of(ours, theirs), runs, 1);
            IntStream.range(0, runs).forEach(run -> flows[run].close());
        }
        report.ratio("festival: OR-Tools / optimal", theirs.median(), ours.median(), Target.atLeast(20));
        long same = IntStream.range(0, RUNS)
                .filter(run -> seatings[run].optimal() && seatings[run].totalSeconds() == totals[run] * sizes[0])
                .count();
        report.percent("festival: proved, and with OR-Tools' total", same, RUNS, Target.atLeast(100));
    }
}

package org.hinan.bench.shelters;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Timing;
import org.hinan.bench.harness.Town;
import org.hinan.formats.ReadOptions;
import org.hinan.formats.TownFiles;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.seating.Seating;
import org.hinan.shelter.seating.SeatingMethod;
import org.hinan.shelter.seating.SeatingProblem;
import org.hinan.shelter.seating.Times;
import org.hinan.shelter.walking.PartyWalks;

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
        WalkGraph streets = lab.town(Town.Source.PORTO).streets(RiskModel.COUNT);
        List<Party> parties = TownFiles.people(lab.file("cases/festival/people.csv"), ReadOptions.NONE, Progress.NONE)
                .items();
        ShelterEntrances shelters = new ShelterEntrances(
                streets.base(),
                TownFiles.shelters(lab.file("cases/festival/shelters.csv"), ReadOptions.NONE, Progress.NONE)
                        .items());
        int[] sizes = parties.stream().mapToInt(Party::size).toArray();
        int[] capacities = shelters.shelters().stream()
                .mapToInt(shelter -> requireNonNull(shelter.capacity()))
                .toArray();
        if (Arrays.stream(sizes).distinct().count() != 1) {
            report.unfinished("The parties differ in size, and a flow would split them.");
            return;
        }
        Times times = new PartyWalks(streets, shelters, parties, 0, Progress.NONE).table(false, Progress.NONE);
        compare(inTenths(times, sizes.length, capacities.length), sizes, capacities, report);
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
        report.ratio("festival: OR-Tools / optimal", theirs.median(), ours.median(), Target.atLeast(5));
        long same = IntStream.range(0, RUNS)
                .filter(run -> seatings[run].optimal() && seatings[run].totalSeconds() == totals[run] * sizes[0])
                .count();
        report.percent("festival: proved, and with OR-Tools' total", same, RUNS, Target.atLeast(100));
    }
}

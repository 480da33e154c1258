package org.hinan.bench.shelters;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Elapsed;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Town;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.network.town.Party;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.seating.Seating;
import org.hinan.shelter.seating.SeatingMethod;
import org.hinan.shelter.seating.SeatingProblem;
import org.hinan.shelter.walking.PartyWalks;
import org.jspecify.annotations.Nullable;

/** A million people, from their positions to their seats, beside a tenth as many. */
final class MetropolisBenchmark implements Benchmark {

    private static final int PEOPLE = 1_000_000;
    private static final int SHELTERS = 300;

    @Override
    public String name() {
        return "metropolis";
    }

    @Override
    public String title() {
        return "seats for a million people";
    }

    @Override
    public void run(Lab lab, Report report) {
        WalkGraph streets = lab.town(Town.Source.PORTO_METRO).streets(RiskModel.COUNT);
        Report warmUp = new Report();
        warmUp.begin("");
        seat(streets, PEOPLE / 20, warmUp);
        Elapsed tenth = seat(streets, PEOPLE / 10, report);
        Elapsed all = seat(streets, PEOPLE, report);
        report.ratio("optimal, positions to seats: all / a tenth", all, tenth, Target.NONE);
        report.value("the heap's limit, GB", "", Runtime.getRuntime().maxMemory() / Math.pow(2, 30), Target.atMost(2));
        report.note("Porto metro has %d nodes and %d arcs."
                .formatted(streets.graph().nodeCount(), streets.graph().arcCount()));
    }

    /** Returns the time that {@code optimal} takes from positions to seats with their walks. */
    private static Elapsed seat(WalkGraph streets, int people, Report report) {
        Metropolis town = Metropolis.draw(streets.base(), people, SHELTERS);
        String label = String.format(Locale.ROOT, "%,d people: ", people);
        long start = Clock.PROCESS.nanos().getAsLong();
        ShelterEntrances shelters = new ShelterEntrances(streets.base(), town.shelters());
        PartyWalks walks = new PartyWalks(streets, shelters, town.parties(), 0, Progress.NONE);
        SeatingProblem problem = new SeatingProblem(
                walks.table(false, Progress.NONE),
                town.parties().stream().mapToInt(Party::size).toArray(),
                shelters.shelters().stream()
                        .mapToInt(shelter -> requireNonNull(shelter.capacity()))
                        .toArray());
        Seating optimal = solve(SeatingMethod.OPTIMAL, problem, label, report);
        PartyWalks.@Nullable Trip[] trips = walks.trips(optimal.shelterOf(), Progress.NONE);
        Elapsed elapsed = since(start);
        report.time(label + "optimal, positions to seats", elapsed);
        check(problem, optimal, trips, label, report);
        Seating fair = solve(SeatingMethod.FAIR, problem, label, report);
        Seating greedy = solve(SeatingMethod.GREEDY, problem, label, report);
        report.note(label
                + "mean and longest walks are %s for optimal, %s for fair, and %s for greedy."
                        .formatted(walksOf(optimal), walksOf(fair), walksOf(greedy)));
        return elapsed;
    }

    private static Seating solve(SeatingMethod method, SeatingProblem problem, String label, Report report) {
        long start = Clock.PROCESS.nanos().getAsLong();
        Seating seating = method.solve(problem, Deadline.NEVER, Progress.NONE);
        report.time(label + Words.of(method) + ", choosing alone", since(start));
        if (method != SeatingMethod.GREEDY && !seating.optimal()) {
            report.unfinished(label + Words.of(method) + " is not proved.");
        }
        return seating;
    }

    private static void check(
            SeatingProblem problem, Seating seating, PartyWalks.@Nullable Trip[] trips, String label, Report report) {
        int[] room = problem.capacities().clone();
        long agreeing = 0;
        for (int party = 0; party < trips.length; party++) {
            PartyWalks.Trip trip = trips[party];
            if (trip != null) {
                int shelter = seating.shelterOf()[party];
                room[shelter] -= problem.sizes()[party];
                agreeing +=
                        room[shelter] >= 0 && Math.abs(trip.seconds() - problem.seconds(party, shelter)) < 0.1 ? 1 : 0;
            }
        }
        report.percent(
                label + "seats within capacity, and timed as walked", agreeing, seating.seated(), Target.atLeast(100));
        long full = Arrays.stream(room).filter(left -> left == 0).count();
        report.percent(label + "shelters that fill", full, room.length, Target.atLeast(50));
    }

    private static String walksOf(Seating seating) {
        return String.format(
                Locale.ROOT, "%.0f and %.0f s", seating.totalSeconds() / seating.seated(), seating.longestSeconds());
    }

    private static Elapsed since(long startNanos) {
        return new Elapsed((Clock.PROCESS.nanos().getAsLong() - startNanos) / 1e9, Clock.PROCESS);
    }
}

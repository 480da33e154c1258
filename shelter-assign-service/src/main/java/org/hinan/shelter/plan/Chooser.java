package org.hinan.shelter.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.hinan.network.street.Piece;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalksTo;
import org.hinan.platform.json.Round;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.congestion.CongestionAware;
import org.hinan.shelter.congestion.Starts;
import org.hinan.shelter.congestion.Trial;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.crowd.Way;
import org.hinan.shelter.seating.FirstCall;
import org.hinan.shelter.seating.SeatingMethod;
import org.hinan.shelter.seating.SeatingProblem;
import org.hinan.shelter.walking.Cohort;
import org.hinan.shelter.walking.PartyWalks;
import org.jspecify.annotations.Nullable;

/** Runs a method on the parties and shelters of one scenario. */
final class Chooser {
    /** A shelter counts as nearer only by more than this. */
    private static final double NEARER_METRES = 1;

    private final Snapshot snapshot;
    private final List<Party> parties;
    private final AssignmentParameters parameters;
    private final List<Shelter> shelters;
    private final PartyWalks walks;
    private final SeatingProblem problem;

    Chooser(
            Snapshot snapshot,
            List<Party> parties,
            Eligibility eligible,
            int[] capacities,
            AssignmentParameters parameters,
            Progress progress) {
        this.snapshot = snapshot;
        this.parties = parties;
        this.parameters = parameters;
        shelters = eligible.shelters();
        walks = new PartyWalks(eligible.cohorts(), shelters, parties, parameters.riskPenalty(), progress.part(0, 0.3));
        problem = new SeatingProblem(
                walks.table(parameters.distance() == AssignmentRequest.Distance.STRAIGHT, progress.part(0.3, 1)),
                parties.stream().mapToInt(Party::size).toArray(),
                capacities);
    }

    Choice choose(PlanMethod method, Progress progress) {
        return switch (method) {
            case GREEDY -> onEmptyStreets(SeatingMethod.GREEDY, progress);
            case OPTIMAL -> onEmptyStreets(SeatingMethod.OPTIMAL, progress);
            case FAIR -> onEmptyStreets(SeatingMethod.FAIR, progress);
            case CONGESTION_AWARE -> inTheCrowd(progress);
        };
    }

    private Choice onEmptyStreets(SeatingMethod method, Progress progress) {
        Deadline deadline = Deadline.inSeconds(parameters.timeLimit());
        FirstCall seating = needsFirst(method, deadline, progress.part(0, 0.05))
                .then(
                        party -> !parties.get(party).needs(),
                        this::isGeneral,
                        rest -> method.solve(rest, deadline, progress.part(0.05, 0.5)));
        boolean cutShort = method != SeatingMethod.GREEDY && !seating.optimal() && deadline.passed();
        return new Choice(
                seating.shelterOf(),
                walks.trips(seating.shelterOf(), progress.part(0.5, 1)),
                List.of(),
                seating.optimal(),
                seating.gap(),
                List.of("Times are for empty streets, from the road nearest to each party."),
                cutShort
                        ? List.of(
                                "The time limit cut the search short, so the plan may be no better than greedy's. Raise 'timeLimit'.")
                        : List.of());
    }

    /** Parties with needs have first call: on the welfare shelters, and then on the others. */
    private FirstCall needsFirst(SeatingMethod method, Deadline deadline, Progress progress) {
        IntPredicate needs = party -> parties.get(party).needs();
        return FirstCall.none(problem)
                .then(
                        needs,
                        shelter -> !isGeneral(shelter),
                        some -> method.solve(some, deadline, progress.part(0, 0.5)))
                .then(needs, this::isGeneral, some -> method.solve(some, deadline, progress.part(0.5, 1)));
    }

    private boolean isGeneral(int shelter) {
        return !shelters.get(shelter).welfare();
    }

    private Choice inTheCrowd(Progress progress) {
        Deadline deadline = Deadline.inSeconds(parameters.timeLimit());
        Crowd crowd = Crowd.of(walks, snapshot.parameters().defaults(), parties);
        FirstCall first = needsFirst(SeatingMethod.OPTIMAL, deadline, progress.part(0, 0.01));
        Starts starts = Starts.of(
                crowd,
                problem,
                first,
                parameters.keepWithin(),
                parameters.riskPenalty(),
                deadline,
                progress.part(0.01, 0.05));
        Trial best = CongestionAware.solve(starts, parameters.seed(), deadline, progress.part(0.05, 1));

        int[] shelterOf = new int[parties.size()];
        PartyWalks.@Nullable Trip[] trips = new PartyWalks.Trip[parties.size()];
        List<List<Piece>> ways = new ArrayList<>();
        for (int party = 0; party < trips.length; party++) {
            Way way = best.ways()[party];
            shelterOf[party] = way == null ? SeatingProblem.UNSEATED : way.shelter();
            ways.add(way == null ? List.of() : way.pieces());
            if (way != null) {
                Itinerary walk = crowd.grounds().get(party).streets().itinerary(Origin.at(way.end()), way.pieces());
                trips[party] = new PartyWalks.Trip(best.seconds()[party], walk.length() + way.offRoad(), walk.risk());
            }
        }
        List<String> assumptions = List.of(
                "Times are simulated. Everyone sets out at once from the nearest road, and keeps to the planned route.",
                "A road of no stated width takes one from its class, and debris narrows none. Jams depend on the widths.");
        return new Choice(shelterOf, trips, ways, false, null, assumptions, warningsOf(starts, best, deadline));
    }

    private List<String> warningsOf(Starts starts, Trial best, Deadline deadline) {
        List<String> warnings = new ArrayList<>();
        if (deadline.passed()) {
            warnings.add(
                    "The time limit cut the search short. This is the best plan simulated by then. Raise 'timeLimit' for a better one.");
        }
        if (starts.crowdedOut() > 0) {
            warnings.add("%d persons are within 'keepWithin' of a shelter that nearer people fill."
                    .formatted(starts.crowdedOut()));
        }
        if (Arrays.stream(best.seconds()).anyMatch(seconds -> seconds >= Simulation.LONGEST_SECONDS)) {
            warnings.add("Some parties were still walking when the simulation ended, and their times are too low.");
        }
        return warnings;
    }

    /** Each party's seat under a choice. */
    List<Seat> seats(Choice choice) {
        List<Seat> seats = new ArrayList<>();
        for (int index = 0; index < parties.size(); index++) {
            Party party = parties.get(index);
            PartyWalks.Trip trip = choice.trips()[index];
            seats.add(new Seat(
                    party.id(),
                    trip == null
                            ? null
                            : shelters.get(choice.shelterOf()[index]).id(),
                    trip == null ? null : Round.seconds(trip.seconds()),
                    trip == null ? null : Round.fine(trip.risk()),
                    trip == null ? whyUnseated(index) : null,
                    party.size(),
                    Round.degrees(party.position().lon()),
                    Round.degrees(party.position().lat()),
                    party.profile(),
                    party.needs()));
        }
        return seats;
    }

    private Seat.Reason whyUnseated(int party) {
        if (walks.isOffNetwork(party)) {
            return Seat.Reason.OFF_NETWORK;
        }
        return problem.reachesAny(party) ? Seat.Reason.NO_ROOM : Seat.Reason.UNREACHABLE;
    }

    /** The persons who are sent further than to their nearest shelter. */
    long passingNearer(Choice choice) {
        return walks.cohorts().stream()
                .mapToLong(cohort -> passingNearer(choice, cohort))
                .sum();
    }

    private long passingNearer(Choice choice, Cohort cohort) {
        WalksTo toNearest = new WalksTo(cohort.streets(), cohort.doors(), 0);
        long persons = 0;
        for (int party : cohort.members().stream().toArray()) {
            PartyWalks.Trip trip = choice.trips()[party];
            if (trip != null) {
                WalksTo.Walk nearest = toNearest.from(walks.origins(party)).orElseThrow();
                boolean passes = nearest.destination() != choice.shelterOf()[party]
                        && trip.metres() > nearest.length() + NEARER_METRES;
                persons += passes ? parties.get(party).size() : 0;
            }
        }
        return persons;
    }
}

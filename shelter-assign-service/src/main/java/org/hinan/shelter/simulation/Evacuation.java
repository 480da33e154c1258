package org.hinan.shelter.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.task.Check;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.JamLog;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.crowd.Strategy;
import org.hinan.shelter.ledger.Places;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.plan.AssignmentRequest;
import org.hinan.shelter.plan.Eligibility;
import org.hinan.shelter.plan.Planner;
import org.hinan.shelter.walking.PartyWalks;
import org.hinan.shelter.walking.Throngs;
import org.jspecify.annotations.Nullable;

/** People on a scenario's streets, ready to be simulated under any strategy. */
final class Evacuation {

    /** Routes to random shelters cross the whole area, and each is held in memory. */
    private static final int MAX_PARTIES_AT_RANDOM = 50_000;

    private final Snapshot snapshot;
    private final List<Party> rows;
    private final Throngs people;
    private final CrowdParameters parameters;
    private final List<Shelter> shelters;
    private final int[] capacities;
    private final Crowd crowd;
    private final boolean registered;

    /** A simulation took longer than it was allowed. Part of one would mislead, so there is no result. */
    static final class OutOfTime extends RuntimeException {

        OutOfTime(double seconds) {
            super("The simulation did not end within %s s.".formatted(Check.plain(seconds)));
        }

        ApiException refusal() {
            return ApiException.unprocessable(getMessage() + " Raise 'timeLimit'.");
        }
    }

    /** How one simulation ended. */
    record Run(Outcome outcome, Recording recording) {}

    /**
     * Places the parties.
     *
     * @param plan the one that is simulated, if any. If it is for the registered, the parties are its seats.
     */
    Evacuation(
            Snapshot snapshot,
            List<Party> rows,
            CrowdParameters parameters,
            Places places,
            @Nullable Assignment plan,
            Progress progress) {
        registered = plan != null && plan.parameters().people() == AssignmentRequest.People.REGISTERED;
        this.snapshot = snapshot;
        this.rows = rows;
        this.parameters = parameters;
        people = registered ? Throngs.whole(rows) : Throngs.cut(rows);
        Eligibility eligible = Eligibility.of(snapshot, people.parts());
        shelters = eligible.shelters();
        capacities = plan == null ? places.free(shelters) : freeUnder(plan, places);
        PartyWalks walks = new PartyWalks(eligible.cohorts(), shelters, people.parts(), 0, progress);
        crowd = Crowd.of(walks, snapshot.parameters().defaults(), people.parts())
                .atSpeeds(parameters.speedFactor(), parameters.speedSpread(), parameters.seed());
    }

    /**
     * The places that were free when a plan was made. Today's occupancy will not do, since it counts those of the
     * plan's people who have arrived since.
     */
    private int[] freeUnder(Assignment plan, Places places) {
        int[] free = places.capacities(shelters);
        int[] whenEmpty = new Places(places.tallies(), plan.parameters().capacityFactor(), places.defaultCapacity())
                .capacities(shelters);
        Map<String, Assignment.ShelterLoad> loads =
                plan.shelters().stream().collect(Collectors.toMap(Assignment.ShelterLoad::id, load -> load));
        for (int shelter = 0; shelter < free.length; shelter++) {
            Assignment.ShelterLoad load = loads.get(shelters.get(shelter).id());
            if (load != null && load.is(shelters.get(shelter))) {
                // Release 1.0.0 did not store the occupancy, and took it off for the registered alone.
                int inside = requireNonNullElse(
                        load.occupancy(), registered ? Math.max(0, whenEmpty[shelter] - load.capacity()) : 0);
                free[shelter] = Math.max(0, free[shelter] - inside);
            }
        }
        return free;
    }

    /** Refuses with a 422 that says what an area lacks for a simulation, or has too much of. */
    static void requirePossible(Snapshot snapshot, Places places, long parties, boolean atRandom) {
        places.capacities(snapshot.requireRoads().requireOpenShelters(Mode.WALK).shelters());
        if (parties == 0) {
            throw Planner.noPeople(snapshot.basis().area());
        }
        if (parties > Crowd.MAX_PARTIES) {
            throw ApiException.unprocessable(
                    "There are %d parties, and a simulation takes up to %d. Use larger parties, or a smaller area."
                            .formatted(parties, Crowd.MAX_PARTIES));
        }
        if (atRandom && parties > MAX_PARTIES_AT_RANDOM) {
            throw ApiException.unprocessable(
                    "There are %d parties, and 'random' takes up to %d. Leave it out, or use larger parties."
                            .formatted(parties, MAX_PARTIES_AT_RANDOM));
        }
    }

    Snapshot snapshot() {
        return snapshot;
    }

    /** As they were given. */
    List<Party> rows() {
        return rows;
    }

    /** As they walk, with crowds cut into parts. */
    Throngs people() {
        return people;
    }

    List<Shelter> shelters() {
        return shelters;
    }

    boolean isOfTheRegistered() {
        return registered;
    }

    Crowd crowd() {
        return crowd;
    }

    /**
     * Makes a strategy and simulates it, both within the time limit.
     *
     * @throws OutOfTime when that passes
     */
    Run run(Function<Progress, Strategy> strategy, Progress progress) {
        Deadline deadline = Deadline.inSeconds(parameters.timeLimit());
        Progress timed = share -> {
            progress.report(share);
            if (deadline.passed()) {
                throw new OutOfTime(parameters.timeLimit());
            }
        };
        JamLog log = new JamLog(crowd.ground(), parameters.speedModel());
        Outcome outcome = Simulation.run(
                crowd,
                capacities,
                strategy.apply(timed.part(0, 0.2)),
                parameters.speedModel(),
                log,
                timed.part(0.2, 1));
        return new Run(outcome, new Recording(log.replay(outcome), snapshot.network(), registered));
    }

    List<SimulationReport.ShelterArrivals> arrivals(Outcome outcome) {
        long[] loads = outcome.loads(shelters.size());
        return IntStream.range(0, loads.length)
                .mapToObj(index -> new SimulationReport.ShelterArrivals(
                        shelters.get(index).id(),
                        shelters.get(index).name(),
                        shelters.get(index).position(),
                        capacities[index],
                        loads[index]))
                .toList();
    }
}

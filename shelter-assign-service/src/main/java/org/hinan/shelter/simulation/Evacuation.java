package org.hinan.shelter.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Ground;
import org.hinan.shelter.crowd.JamLog;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.crowd.Strategy;
import org.hinan.shelter.walking.PartyWalks;

/** People on a scenario's streets, ready to be simulated under any strategy. */
final class Evacuation {

    /** Every party's route is held in memory, and routes to random shelters cross the whole area. */
    private static final int MAX_PARTIES = 200_000;

    private static final int MAX_PARTIES_AT_RANDOM = 50_000;

    private final Snapshot snapshot;
    private final List<Party> parties;
    private final CrowdParameters parameters;
    private final List<Shelter> shelters;
    private final int[] capacities;
    private final Crowd crowd;

    /** A simulation took longer than it was allowed. Part of one would mislead, so there is no result. */
    static final class OutOfTime extends RuntimeException {}

    /** How one simulation ended. */
    record Run(Outcome outcome, Recording recording) {}

    Evacuation(Snapshot snapshot, List<Party> parties, CrowdParameters parameters, Progress progress) {
        this.snapshot = snapshot;
        this.parties = parties;
        this.parameters = parameters;
        WalkGraph streets = snapshot.walkGraph(Mode.WALK);
        ShelterEntrances open = snapshot.requireOpenShelters(Mode.WALK);
        shelters = open.shelters();
        capacities = parameters.capacitiesOf(shelters);
        PartyWalks walks = new PartyWalks(streets, open, parties, 0, progress);
        Ground ground = new Ground(streets, snapshot.parameters().defaults(), open.destinations());
        crowd = Crowd.of(ground, parties, walks::origins)
                .atSpeeds(parameters.speedFactor(), parameters.speedSpread(), parameters.seed());
    }

    /** Refuses with a 422 that says what an area lacks for a simulation, or has too much of. */
    static void requirePossible(Snapshot snapshot, CrowdParameters parameters, long parties, boolean atRandom) {
        parameters.capacitiesOf(
                snapshot.requireRoads().requireOpenShelters(Mode.WALK).shelters());
        if (parties == 0) {
            throw ApiException.unprocessable(
                    "Area '%1$s' has no people. PUT a list to /api/v1/areas/%1$s/people, or import buildings and POST to /api/v1/areas/%1$s/estimates."
                            .formatted(snapshot.basis().area()));
        }
        if (parties > MAX_PARTIES) {
            throw ApiException.unprocessable(
                    "There are %d parties, and a simulation takes up to %d. Use larger parties, or a smaller area."
                            .formatted(parties, MAX_PARTIES));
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

    List<Party> parties() {
        return parties;
    }

    List<Shelter> shelters() {
        return shelters;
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
                throw new OutOfTime();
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
        return new Run(outcome, new Recording(log.replay(outcome), snapshot.network()));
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

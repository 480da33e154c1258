package org.hinan.shelter.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.task.Deadline;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.json.Round;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.shelter.seating.Seating;
import org.hinan.shelter.seating.SeatingMethod;
import org.hinan.shelter.seating.SeatingProblem;
import org.hinan.shelter.walking.PartyWalks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes a shelter plan for a scenario. */
@Component
class Planner implements JobHandler<AssignmentRequest, Assignment> {

    static final JobKind<AssignmentRequest, Assignment> KIND =
            new JobKind<>(Queue.SHELTER, "assignment", AssignmentRequest.class, Assignment.class);

    private final Snapshots snapshots;
    private final Layers layers;
    private final Assignments assignments;

    Planner(Snapshots snapshots, Layers layers, Assignments assignments) {
        this.snapshots = snapshots;
        this.layers = layers;
        this.assignments = assignments;
    }

    @Override
    public JobKind<AssignmentRequest, Assignment> kind() {
        return KIND;
    }

    /** The scenario, or a refusal that says what the area lacks for a plan. */
    Snapshot requirePlannable(String area, String scenario, AssignmentRequest request) {
        Snapshot snapshot = snapshots.get(area, scenario).requireRoads();
        List<Shelter> shelters = snapshot.requireOpenShelters(Mode.WALK).shelters();
        request.withDefaults().capacitiesOf(shelters);
        long parties = layers.count(LayerTable.PEOPLE, area);
        if (parties == 0) {
            throw ApiException.unprocessable(
                    "Area '%1$s' has no people. PUT a list to /api/v1/areas/%1$s/people, or import buildings and POST to /api/v1/areas/%1$s/estimates."
                            .formatted(area));
        }
        PartyWalks.requireWithinLimits(snapshot.walkGraph(Mode.WALK), parties, shelters.size());
        return snapshot;
    }

    @Override
    public Completion<Assignment> run(AssignmentRequest request, JobRun job) {
        Snapshot snapshot = requirePlannable(job.area(), job.scenario(), request);
        AssignmentParameters parameters = request.withDefaults();
        ShelterEntrances shelters = snapshot.openShelters(Mode.WALK);
        List<Party> parties = layers.all(LayerTable.PEOPLE, job.area());
        PartyWalks walks = new PartyWalks(
                snapshot.walkGraph(Mode.WALK), shelters, parties, parameters.riskPenalty(), job.part(0.05, 0.2));
        SeatingProblem problem = new SeatingProblem(
                walks.table(parameters.distance() == AssignmentRequest.Distance.STRAIGHT, job.part(0.2, 0.55)),
                parties.stream().mapToInt(Party::size).toArray(),
                parameters.capacitiesOf(shelters.shelters()));
        SeatingMethod method = requireNonNullElse(request.method(), SeatingMethod.GREEDY);
        Deadline deadline = Deadline.inSeconds(parameters.timeLimit());
        Seating seating = method.solve(problem, deadline, job.part(0.55, 0.6));
        boolean cutShort = method != SeatingMethod.GREEDY && !seating.optimal() && deadline.passed();
        int[] shelterOf = seating.shelterOf();
        PartyWalks.@Nullable Trip[] trips = walks.trips(shelterOf, job.part(0.6, 0.75));

        List<Seat> seats = new ArrayList<>();
        for (int index = 0; index < trips.length; index++) {
            Party party = parties.get(index);
            PartyWalks.Trip trip = trips[index];
            double lon = Round.degrees(party.position().lon());
            double lat = Round.degrees(party.position().lat());
            seats.add(
                    trip == null
                            ? new Seat(
                                    party.id(),
                                    null,
                                    null,
                                    null,
                                    whyUnseated(index, walks, problem),
                                    party.size(),
                                    lon,
                                    lat)
                            : new Seat(
                                    party.id(),
                                    shelters.shelters().get(shelterOf[index]).id(),
                                    Round.seconds(trip.seconds()),
                                    Round.fine(trip.risk()),
                                    null,
                                    party.size(),
                                    lon,
                                    lat));
        }
        Assignment plan = new PlanSummary(snapshot, parameters, parties, seats).as(method, seating, cutShort);
        return () -> {
            assignments.save(plan, seats, job.part(0.75, 1));
            return plan;
        };
    }

    private static Seat.Reason whyUnseated(int party, PartyWalks walks, SeatingProblem problem) {
        if (walks.isOffNetwork(party)) {
            return Seat.Reason.OFF_NETWORK;
        }
        return problem.reachesAny(party) ? Seat.Reason.NO_ROOM : Seat.Reason.UNREACHABLE;
    }
}

package org.hinan.shelter.plan;

import java.util.List;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.ledger.Places;
import org.hinan.shelter.ledger.RegisteredPeople;
import org.hinan.shelter.walking.PartyWalks;
import org.hinan.shelter.walking.Throngs;
import org.springframework.stereotype.Component;

/** Makes a shelter plan for a scenario. */
@Component
public class Planner implements JobHandler<AssignmentRequest, Assignment> {
    static final JobKind<AssignmentRequest, Assignment> KIND =
            new JobKind<>(Queue.SHELTER, "assignment", AssignmentRequest.class, Assignment.class);

    private final Snapshots snapshots;
    private final Layers layers;
    private final RegisteredPeople registered;
    private final Assignments assignments;
    private final PlannedWays ways;

    Planner(
            Snapshots snapshots,
            Layers layers,
            RegisteredPeople registered,
            Assignments assignments,
            PlannedWays ways) {
        this.snapshots = snapshots;
        this.layers = layers;
        this.registered = registered;
        this.assignments = assignments;
        this.ways = ways;
    }

    @Override
    public JobKind<AssignmentRequest, Assignment> kind() {
        return KIND;
    }

    /** The scenario, or a refusal that says what the area lacks for a plan, or has too much of. */
    public Snapshot requirePlannable(String area, String scenario, AssignmentRequest request) {
        Snapshot snapshot = snapshots.get(area, scenario).requireRoads();
        List<Shelter> shelters = snapshot.requireOpenShelters(Mode.WALK).shelters();
        placesIn(snapshot, request.withDefaults()).capacities(shelters);
        boolean live = request.people() == AssignmentRequest.People.REGISTERED;
        long parties = live ? registered.parties(area).size() : layers.count(LayerTable.PEOPLE, area);
        if (parties == 0) {
            throw live
                    ? ApiException.unprocessable(
                            "Nobody who has registered in area '%s' is still on the way. Leave out 'people' to plan for the people layer."
                                    .formatted(area))
                    : noPeople(area);
        }
        if (request.chosenMethod() == PlanMethod.CONGESTION_AWARE && parties > Crowd.MAX_PARTIES) {
            throw ApiException.unprocessable(
                    "There are %d parties, and congestion-aware takes up to %d. Use the method optimal, or larger parties."
                            .formatted(parties, Crowd.MAX_PARTIES));
        }
        PartyWalks.requireWithinLimits(snapshot.walkGraph(Mode.WALK), parties, shelters.size());
        return snapshot;
    }

    /** The refusal of an area whose people layer is empty. */
    public static ApiException noPeople(String area) {
        return ApiException.unprocessable(
                "Area '%1$s' has no people. PUT a list to /api/v1/areas/%1$s/people, or import buildings and POST to /api/v1/areas/%1$s/estimates."
                        .formatted(area));
    }

    @Override
    public Completion<Assignment> run(AssignmentRequest request, JobRun job) {
        Snapshot snapshot = requirePlannable(job.area(), job.scenario(), request);
        boolean live = request.people() == AssignmentRequest.People.REGISTERED;
        long purges = registered.purges(job.area());
        List<Party> parties = live ? registered.parties(job.area()) : layers.all(LayerTable.PEOPLE, job.area());
        MadePlan plan = make(snapshot, parties, request, job.part(0.02, 0.85));
        return () -> {
            store(plan, job.part(0.85, 1));
            // Asked last, so that registrations do not wait for the seats to be written.
            if (live && registered.purgedSince(job.area(), purges)) {
                throw ApiException.unprocessable(
                        "The registrations were purged while the plan was being made, so it was not kept.");
            }
            return plan.assignment();
        };
    }

    /** Plans for some parties, in a scenario that {@link #requirePlannable} has passed. */
    public MadePlan make(Snapshot snapshot, List<Party> parties, AssignmentRequest request, Progress progress) {
        AssignmentParameters parameters = request.withDefaults();
        PlanMethod method = request.chosenMethod();
        // A registered party has said that it stays together, however large it is.
        Throngs people = parameters.people() == AssignmentRequest.People.REGISTERED
                ? Throngs.whole(parties)
                : Throngs.cut(parties);
        Eligibility eligible = Eligibility.of(snapshot, people.parts());
        Places places = placesIn(snapshot, parameters);
        double prepared = method == PlanMethod.CONGESTION_AWARE ? 0.05 : 0.5;
        Chooser chooser = new Chooser(
                snapshot,
                people.parts(),
                eligible,
                places.free(eligible.shelters()),
                parameters,
                progress.part(0, prepared));
        Choice choice = chooser.choose(method, progress.part(prepared, 1));
        MergedSeats merged = MergedSeats.of(chooser.seats(choice), choice.ways(), people.rowOf());
        Assignment plan = new PlanSummary(snapshot, parameters, parties, merged.seats(), eligible.shelters(), places)
                .as(method, choice, chooser.passingNearer(choice));
        return new MadePlan(plan, merged.seats(), merged.ways(), snapshot.network());
    }

    /** Stores a plan in the caller's transaction. */
    public void store(MadePlan plan, Progress progress) {
        assignments.save(plan.assignment(), plan.seats(), progress);
        ways.save(plan.assignment().id(), plan.ways(), plan.network());
    }

    private Places placesIn(Snapshot snapshot, AssignmentParameters parameters) {
        return registered.places(snapshot, parameters.capacityFactor(), parameters.defaultCapacity());
    }
}

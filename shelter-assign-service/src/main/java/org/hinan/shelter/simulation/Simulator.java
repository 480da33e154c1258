package org.hinan.shelter.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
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
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Strategies;
import org.hinan.shelter.ledger.RegisteredPeople;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.plan.AssignmentRequest;
import org.hinan.shelter.plan.Assignments;
import org.hinan.shelter.plan.PlannedWays;
import org.hinan.shelter.plan.StoredWays;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Simulates an evacuation of a scenario. */
@Component
class Simulator implements JobHandler<SimulationRequest, SimulationReport> {

    static final JobKind<SimulationRequest, SimulationReport> KIND =
            new JobKind<>(Queue.SHELTER, "simulation", SimulationRequest.class, SimulationReport.class);

    private final Snapshots snapshots;
    private final Layers layers;
    private final Assignments assignments;
    private final PlannedWays plannedWays;
    private final RegisteredPeople registered;
    private final Reports reports;

    Simulator(
            Snapshots snapshots,
            Layers layers,
            Assignments assignments,
            PlannedWays plannedWays,
            RegisteredPeople registered,
            Reports reports) {
        this.registered = registered;
        this.snapshots = snapshots;
        this.layers = layers;
        this.assignments = assignments;
        this.plannedWays = plannedWays;
        this.reports = reports;
    }

    @Override
    public JobKind<SimulationRequest, SimulationReport> kind() {
        return KIND;
    }

    /** Refuses at once what the job would refuse. */
    void requirePossible(String area, String scenario, SimulationRequest request) {
        Snapshot snapshot = snapshots.get(area, scenario);
        Assignment plan = planOf(area, request);
        Assignment live = ifLive(plan);
        Evacuation.requirePossible(
                snapshot,
                request.withDefaults(plan).placesIn(snapshot, registered),
                live == null
                        ? layers.count(LayerTable.PEOPLE, area)
                        : peopleOf(live).size(),
                request.behaviour() == SimulationRequest.Behaviour.RANDOM);
    }

    private @Nullable Assignment planOf(String area, SimulationRequest request) {
        if (request.assignment() == null) {
            return null;
        }
        return assignments
                .find(request.assignment())
                .filter(found -> found.basis().area().equals(area))
                .orElseThrow(() -> ApiException.unprocessable(
                        "'assignment' is '%1$s', which is not a plan of area '%2$s'. GET /api/v1/areas/%2$s/assignments lists them."
                                .formatted(request.assignment(), area)));
    }

    private static @Nullable Assignment ifLive(@Nullable Assignment plan) {
        return plan != null && plan.parameters().people() == AssignmentRequest.People.REGISTERED ? plan : null;
    }

    /** The seats of a plan for the registered, as parties. A seat has no speed, so only those still under way have theirs. */
    private List<Party> peopleOf(Assignment live) {
        Map<String, Double> speeds =
                registered.parties(live.basis().area()).stream().collect(Collectors.toMap(Party::id, Party::speed));
        List<Party> parties = assignments.seats(live.id()).stream()
                .map(seat -> new Party(
                        seat.person(),
                        seat.position(),
                        seat.size(),
                        speeds.getOrDefault(seat.person(), seat.profile().speed()),
                        speeds.containsKey(seat.person()) ? List.of() : List.of("speed"),
                        seat.profile(),
                        seat.needs()))
                .toList();
        if (parties.isEmpty()) {
            throw ApiException.unprocessable(
                    "Plan '%s' was for registered evacuees, whose positions have been purged. Make a new plan."
                            .formatted(live.id()));
        }
        return parties;
    }

    @Override
    public Completion<SimulationReport> run(SimulationRequest request, JobRun job) {
        requirePossible(job.area(), job.scenario(), request);
        Snapshot snapshot = snapshots.get(job.area(), job.scenario());
        Assignment plan = planOf(job.area(), request);
        CrowdParameters parameters = request.withDefaults(plan);
        Assignment live = ifLive(plan);
        List<Party> parties = live == null ? layers.all(LayerTable.PEOPLE, job.area()) : peopleOf(live);
        Evacuation evacuation = new Evacuation(
                snapshot, parties, parameters, parameters.placesIn(snapshot, registered), plan, job.part(0, 0.1));
        List<String> warnings = new ArrayList<>(Caveats.warnings(evacuation));
        Evacuation.Run run;
        try {
            run = evacuation.run(
                    progress -> switch (request.behaviour()) {
                        case NEAREST -> Strategies.nearest(evacuation.crowd());
                        case RANDOM -> Strategies.random(evacuation.crowd(), parameters.seed(), progress);
                        case PLAN ->
                            follow(requireNonNull(plan), evacuation, warnings, progress)
                                    .strategy(requireNonNullElse(request.compliance(), 1.0), parameters.seed());
                    },
                    job.part(0.1, 0.95));
        } catch (Evacuation.OutOfTime late) {
            throw late.refusal();
        }
        SimulationReport report = report(request, parameters, evacuation, run, warnings);
        List<Recording.Track> tracks = run.recording().tracks();
        return () -> {
            reports.save(report, tracks);
            return report;
        };
    }

    private Followers follow(Assignment plan, Evacuation evacuation, List<String> warnings, Progress progress) {
        StoredWays ways = plannedWays.load(plan.id());
        StreetNetwork network = evacuation.snapshot().network();
        Followers followers =
                new Followers(evacuation, plan, assignments.seats(plan.id()), seat -> ways.of(seat, network), progress);
        warnings.addAll(followers.warnings());
        return followers;
    }

    private static SimulationReport report(
            SimulationRequest request,
            CrowdParameters parameters,
            Evacuation evacuation,
            Evacuation.Run run,
            List<String> warnings) {
        Outcome outcome = run.outcome();
        warnings.addAll(Caveats.warnings(outcome));
        warnings.addAll(Caveats.warnings(run.recording()));
        boolean planned = request.behaviour() == SimulationRequest.Behaviour.PLAN;
        if (!planned && request.compliance() != null) {
            warnings.add("'compliance' has no effect, since the strategy is not plan.");
        }
        return new SimulationReport(
                UUID.randomUUID().toString(),
                request.behaviour(),
                request.assignment(),
                planned ? requireNonNullElse(request.compliance(), 1.0) : null,
                outcome.arrived(),
                outcome.stranded(),
                outcome.turnedAway(),
                Round.seconds(outcome.meanSeconds()),
                Round.seconds(outcome.stdDevSeconds()),
                Round.seconds(outcome.maxSeconds()),
                run.recording().peakDensity(),
                ArrivalShare.curveOf(outcome),
                evacuation.arrivals(outcome),
                run.recording().jams(),
                run.recording().size(),
                parameters,
                evacuation.snapshot().basis(),
                Caveats.assumptions(evacuation),
                warnings,
                Timestamps.now());
    }
}

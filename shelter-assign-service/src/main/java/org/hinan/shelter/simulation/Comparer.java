package org.hinan.shelter.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Strategies;
import org.hinan.shelter.ledger.RegisteredPeople;
import org.hinan.shelter.plan.MadePlan;
import org.hinan.shelter.plan.Planner;
import org.springframework.stereotype.Component;

/** The experiment of Umeki and others on any scenario, with more methods. */
@Component
class Comparer implements JobHandler<ComparisonRequest, ComparisonReport> {

    static final JobKind<ComparisonRequest, ComparisonReport> KIND =
            new JobKind<>(Queue.SHELTER, "comparison", ComparisonRequest.class, ComparisonReport.class);

    private final Snapshots snapshots;
    private final Layers layers;
    private final Planner planner;
    private final Reports reports;
    private final RegisteredPeople registered;

    Comparer(Snapshots snapshots, Layers layers, Planner planner, Reports reports, RegisteredPeople registered) {
        this.registered = registered;
        this.snapshots = snapshots;
        this.layers = layers;
        this.planner = planner;
        this.reports = reports;
    }

    @Override
    public JobKind<ComparisonRequest, ComparisonReport> kind() {
        return KIND;
    }

    /** The scenario, or a refusal that says why one of the methods cannot run on it. */
    Snapshot requirePossible(String area, String scenario, ComparisonRequest request) {
        Snapshot snapshot = snapshots.get(area, scenario);
        Evacuation.requirePossible(
                snapshot,
                request.withDefaults().placesIn(snapshot, registered),
                layers.count(LayerTable.PEOPLE, area),
                request.chosenMethods().contains(ComparedMethod.RANDOM));
        for (ComparedMethod method : request.chosenMethods()) {
            request.planFor(method).ifPresent(plan -> planner.requirePlannable(area, scenario, plan));
        }
        return snapshot;
    }

    @Override
    public Completion<ComparisonReport> run(ComparisonRequest request, JobRun job) {
        Snapshot snapshot = requirePossible(job.area(), job.scenario(), request);
        CrowdParameters parameters = request.withDefaults();
        Evacuation evacuation = new Evacuation(
                snapshot,
                layers.all(LayerTable.PEOPLE, job.area()),
                parameters,
                parameters.placesIn(snapshot, registered),
                null,
                job.part(0, 0.02));
        ComparisonTable table = new ComparisonTable(evacuation);
        List<MadePlan> plans = new ArrayList<>();
        List<ComparedMethod> methods = List.copyOf(request.chosenMethods());
        for (int index = 0; index < methods.size(); index++) {
            ComparedMethod method = methods.get(index);
            Progress step = step(job.part(0.02, 0.95), index, methods.size());
            Crowd crowd = evacuation.crowd();
            switch (method) {
                case NEAREST -> table.add(method, null, null, unused -> Strategies.nearest(crowd), step);
                case RANDOM ->
                    table.add(method, null, null, part -> Strategies.random(crowd, parameters.seed(), part), step);
                default -> plans.add(planAndSimulate(method, request, evacuation, table, step));
            }
        }
        ComparisonReport report = new ComparisonReport(
                UUID.randomUUID().toString(),
                table.rows(),
                parameters,
                requireNonNullElse(request.riskPenalty(), 0.0),
                snapshot.basis(),
                Caveats.assumptions(evacuation),
                table.warnings(),
                Timestamps.now());
        return () -> {
            plans.forEach(plan -> planner.store(plan, job.part(0.95, 0.95)));
            reports.save(report);
            return report;
        };
    }

    private MadePlan planAndSimulate(
            ComparedMethod method,
            ComparisonRequest request,
            Evacuation evacuation,
            ComparisonTable table,
            Progress progress) {
        MadePlan plan = planner.make(
                evacuation.snapshot(),
                evacuation.rows(),
                request.planFor(method).orElseThrow(),
                progress.part(0, 0.3));
        Followers followers =
                new Followers(evacuation, plan.assignment(), plan.seats(), plan::wayOf, progress.part(0.3, 0.4));
        table.warn(Words.of(method), plan.assignment().warnings());
        List<Double> compliances = request.chosenCompliances();
        long seed = request.withDefaults().seed();
        for (int index = 0; index < compliances.size(); index++) {
            double compliance = compliances.get(index);
            table.add(
                    method,
                    compliance,
                    plan.assignment().id(),
                    unused -> followers.strategy(compliance, seed),
                    step(progress.part(0.4, 1), index, compliances.size()));
        }
        return plan;
    }

    private static Progress step(Progress whole, int index, int count) {
        return whole.part((double) index / count, (index + 1.0) / count);
    }
}

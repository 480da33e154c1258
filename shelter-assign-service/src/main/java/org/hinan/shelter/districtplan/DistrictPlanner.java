package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.task.Deadline;
import org.hinan.network.town.District;
import org.hinan.network.town.Party;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.feasibility.Loosening;
import org.hinan.shelter.ledger.Places;
import org.hinan.shelter.ledger.RegisteredPeople;
import org.hinan.shelter.plan.Notes;
import org.springframework.stereotype.Component;

/** Makes district plans for a scenario. */
@Component
class DistrictPlanner implements JobHandler<DistrictPlanRequest, DistrictPlan> {
    static final JobKind<DistrictPlanRequest, DistrictPlan> KIND =
            new JobKind<>(Queue.SHELTER, "district-plan", DistrictPlanRequest.class, DistrictPlan.class);

    /** The share of the time limit in which missing limits are chosen. */
    private static final double LIMITS_SHARE = 0.25;

    private final Snapshots snapshots;
    private final Layers layers;
    private final DistrictPlans plans;
    private final RegisteredPeople registered;

    DistrictPlanner(Snapshots snapshots, Layers layers, DistrictPlans plans, RegisteredPeople registered) {
        this.registered = registered;
        this.snapshots = snapshots;
        this.layers = layers;
        this.plans = plans;
    }

    @Override
    public JobKind<DistrictPlanRequest, DistrictPlan> kind() {
        return KIND;
    }

    /** The scenario, or a refusal that says what the request or the area lacks. */
    Snapshot requirePlannable(String area, String scenario, DistrictPlanRequest request) {

        Snapshot snapshot = snapshots.get(area, scenario).requireRoads();
        if (layers.count(LayerTable.DISTRICTS, area) == 0) {
            throw ApiException.unprocessable(
                    "Area '%1$s' has no districts. PUT their outlines to /api/v1/areas/%1$s/districts."
                            .formatted(area));
        }
        AreaWard.sheltersWithRoom(snapshot, placesIn(snapshot, request));
        return snapshot;
    }

    private Places placesIn(Snapshot snapshot, DistrictPlanRequest request) {
        SurveyParameters parameters = request.surveyParameters();
        return registered.places(snapshot, parameters.capacityFactor(), parameters.defaultCapacity());
    }

    @Override
    public Completion<DistrictPlan> run(DistrictPlanRequest request, JobRun job) {
        Snapshot snapshot = requirePlannable(job.area(), job.scenario(), request);
        long revision = plans.districtsRevision(job.area());
        List<String> assumptions = new ArrayList<>();
        Populations people = populationsOf(job.area(), assumptions);
        AreaWard area = new AreaWard(
                snapshot,
                people.districts(),
                request.surveyParameters(),
                placesIn(snapshot, request),
                job.part(0, 0.2));
        assumptions.addAll(area.assumptions());

        Deadline deadline =
                Deadline.inSeconds(requireNonNullElse(request.timeLimit(), DistrictParameters.DEFAULT_SECONDS));
        Rules rules = area.roster().rules(request);
        if (request.method() != DistrictMethod.PSO) {
            rules = DefaultLimits.fill(
                    rules, new Loosening(area.ward(), deadline.part(LIMITS_SHARE), job), assumptions);
        }
        DistrictPlan found =
                new FrontFinder(area.ward(), area.roster(), rules, request).find(deadline, job.part(0.2, 0.95));

        List<String> warnings = area.warnings();
        Notes.add(
                warnings,
                found.front(),
                plan -> plan.highestLoadRatio() > 1,
                "plans on the front give a shelter more people than its capacity.");
        DistrictPlan plan = found.on(snapshot.basis(), area.describe(people.estimated()), assumptions, warnings);
        return () -> {
            plans.save(plan, area.kept(), revision);
            return plan;
        };
    }

    private Populations populationsOf(String area, List<String> assumptions) {
        List<District> districts = layers.all(LayerTable.DISTRICTS, area);
        if (districts.stream().allMatch(district -> district.population() != null)) {
            return new Populations(districts, false);
        }
        List<Party> parties = layers.all(LayerTable.PEOPLE, area);
        if (!parties.isEmpty()) {
            Notes.add(
                    assumptions,
                    districts,
                    district -> district.population() == null,
                    "districts state no population, and take that of the people layer inside them.");
        }
        return Populations.fill(districts, parties);
    }
}

package org.hinan.restoration.api;

import java.util.List;
import java.util.function.Supplier;
import org.hinan.network.task.Check;
import org.hinan.network.town.District;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.restoration.damage.DamageTables;
import org.hinan.restoration.request.RestorationRequest;
import org.hinan.restoration.result.Restoration;
import org.springframework.stereotype.Component;

/** Schedules repairs on an area, and stores the schedule. */
@Component
class RestorationPlanner implements JobHandler<RestorationRequest, Restoration> {
    static final JobKind<RestorationRequest, Restoration> KIND =
            new JobKind<>(Queue.RESTORATION, "restoration", RestorationRequest.class, Restoration.class);

    private final Snapshots snapshots;
    private final Layers layers;
    private final DamageTables damage;
    private final Restorations restorations;

    RestorationPlanner(Snapshots snapshots, Layers layers, DamageTables damage, Restorations restorations) {
        this.snapshots = snapshots;
        this.layers = layers;
        this.damage = damage;
        this.restorations = restorations;
    }

    @Override
    public JobKind<RestorationRequest, Restoration> kind() {
        return KIND;
    }

    /** The problem, or a refusal that says what the request or the area lacks. */
    AreaDraft requirePlannable(String area, String scenario, RestorationRequest request) {
        Snapshot snapshot = snapshots.get(area, scenario).requireRoads();
        Supplier<List<District>> districts = () -> layers.all(LayerTable.DISTRICTS, area);
        String id = request.previous();
        if (id == null) {
            return new AreaDraft(snapshot, request, damage.of(area), null, districts);
        }
        RestorationRequest earlier = restorations
                .requestOf(area, id)
                .orElseThrow(() -> ApiException.unprocessable(
                        "'previous' is '%s', which is not a schedule of area '%s'.".formatted(id, area)));
        if (request.today() < earlier.today()) {
            throw ApiException.unprocessable(
                    "'day' is %s, and the previous schedule was planned from day %s. Give that day or a later one."
                            .formatted(Check.plain(request.today()), Check.plain(earlier.today())));
        }
        return new AreaDraft(
                snapshot,
                request.after(earlier),
                damage.of(area),
                restorations.require(id).schedule(),
                districts);
    }

    @Override
    public Completion<Restoration> run(RestorationRequest request, JobRun job) {
        AreaDraft draft = requirePlannable(job.area(), job.scenario(), request);
        Restoration result = draft.solve(job);
        return () -> {
            restorations.save(job.area(), job.scenario(), draft.request(), result);
            return result;
        };
    }
}

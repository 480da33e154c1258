package org.hinan.restoration.api;

import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.springframework.stereotype.Component;

/** Schedules repairs on an area, and stores the schedule. */
@Component
class RestorationPlanner implements JobHandler<RestorationRequest, Restoration> {
    static final JobKind<RestorationRequest, Restoration> KIND =
            new JobKind<>(Queue.RESTORATION, "restoration", RestorationRequest.class, Restoration.class);

    private final Snapshots snapshots;
    private final Layers layers;
    private final Restorations restorations;

    RestorationPlanner(Snapshots snapshots, Layers layers, Restorations restorations) {
        this.snapshots = snapshots;
        this.layers = layers;
        this.restorations = restorations;
    }

    @Override
    public JobKind<RestorationRequest, Restoration> kind() {
        return KIND;
    }

    /** The problem, or a refusal that says what the request or the area lacks. */
    AreaDraft requirePlannable(String area, String scenario, RestorationRequest request) {
        return new AreaDraft(
                snapshots.get(area, scenario).requireRoads(), request, () -> layers.all(LayerTable.DISTRICTS, area));
    }

    @Override
    public Completion<Restoration> run(RestorationRequest request, JobRun job) {
        Restoration result =
                requirePlannable(job.area(), job.scenario(), request).solve(job);
        return () -> {
            restorations.save(job.area(), job.scenario(), result);
            return result;
        };
    }
}

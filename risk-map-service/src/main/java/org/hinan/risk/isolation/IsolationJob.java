package org.hinan.risk.isolation;

import org.hinan.network.scenario.Shaking;
import org.hinan.network.town.Mode;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.NetworkLock;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.risk.cutoff.Isolation;
import org.hinan.risk.cutoff.Outcome;
import org.hinan.risk.cutoff.Town;
import org.springframework.stereotype.Service;

/** Reads an area under a scenario, and samples its isolation. It stores nothing but its result. */
@Service
class IsolationJob implements JobHandler<IsolationRequest.Settings, IsolationResult> {

    static final JobKind<IsolationRequest.Settings, IsolationResult> KIND =
            new JobKind<>(Queue.RISK, "isolation", IsolationRequest.Settings.class, IsolationResult.class);

    private final NetworkLock lock;
    private final Layers layers;

    IsolationJob(NetworkLock lock, Layers layers) {
        this.lock = lock;
        this.layers = layers;
    }

    @Override
    public JobKind<IsolationRequest.Settings, IsolationResult> kind() {
        return KIND;
    }

    /** The way of travelling that a scenario is for, or a 422 that says what it lacks. */
    static Mode requireReady(Snapshot snapshot) {
        Shaking shaking = snapshot.parameters().shaking();
        if (shaking == null) {
            throw ApiException.unprocessable(
                    "Isolation needs the probability model, and scenario '%s' is on the count model. PUT a scenario with {\"model\": \"probability\", \"intensity\": 6.4} or the like, and ask there."
                            .formatted(snapshot.basis().scenario()));
        }
        snapshot.requireRoads();
        if (snapshot.riskMap().inputs().buildings() == 0) {
            throw ApiException.unprocessable(
                    "Area '%1$s' has no buildings, so there is no debris to draw. PUT them to /api/v1/areas/%1$s/buildings."
                            .formatted(snapshot.basis().area()));
        }
        Mode mode = shaking.traveller() == Shaking.Traveller.AMBULANCE ? Mode.DRIVE : Mode.WALK;
        snapshot.requireOpenShelters(mode);
        return mode;
    }

    @Override
    public Completion<IsolationResult> run(IsolationRequest.Settings settings, JobRun job) {
        IsolationResult result = lock.read(job.area(), job.scenario(), this::townOf, (snapshot, town) -> {
            Outcome outcome = Isolation.estimate(town, settings.samples(), settings.seed(), job.part(0.1, 1));
            return IsolationResult.of(settings, snapshot, town, outcome);
        });
        return () -> result;
    }

    private Town townOf(Snapshot snapshot) {
        Mode mode = requireReady(snapshot);
        String area = snapshot.basis().area();
        return new Town(
                snapshot.network().graph(mode),
                snapshot.riskMap().links(),
                snapshot.closures(),
                snapshot.openShelters(mode),
                layers.all(LayerTable.BUILDINGS, area),
                layers.all(LayerTable.PEOPLE, area),
                layers.all(LayerTable.DISTRICTS, area));
    }
}

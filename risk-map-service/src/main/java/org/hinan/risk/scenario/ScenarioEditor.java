package org.hinan.risk.scenario;

import java.util.List;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Building;
import org.hinan.platform.audit.Action;
import org.hinan.platform.audit.AuditLog;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Networks;
import org.hinan.platform.store.AreaRow;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.platform.store.ScenarioRepository;
import org.hinan.platform.store.ScenarioRow;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Makes, changes and deletes scenarios. */
@Service
class ScenarioEditor implements JobHandler<ScenarioParameters, Scenario> {

    static final JobKind<ScenarioParameters, Scenario> KIND =
            new JobKind<>(Queue.RISK, "scenario", ScenarioParameters.class, Scenario.class);

    /** Every import works out each scenario of its area again. */
    private static final int MAX_SCENARIOS = 50;

    private final ScenarioRepository rows;
    private final AuditLog audit;
    private final Areas areas;
    private final Layers layers;
    private final Networks networks;
    private final RiskMapWriter riskMaps;
    private final JsonMapper json;

    ScenarioEditor(
            ScenarioRepository rows,
            Areas areas,
            Layers layers,
            Networks networks,
            RiskMapWriter riskMaps,
            JsonMapper json,
            AuditLog audit) {
        this.audit = audit;
        this.rows = rows;
        this.areas = areas;
        this.layers = layers;
        this.networks = networks;
        this.riskMaps = riskMaps;
        this.json = json;
    }

    @Override
    public JobKind<ScenarioParameters, Scenario> kind() {
        return KIND;
    }

    /** It all happens under the area's lock, so that no import slips between reading the layers and storing the map. */
    @Override
    public Completion<Scenario> run(ScenarioParameters parameters, JobRun job) {
        return () -> {
            AreaRow area = areas.lock(job.area());
            if (areas.scenarios(job.area()).stream()
                            .filter(other -> !other.id().equals(job.scenario()))
                            .count()
                    >= MAX_SCENARIOS) {
                throw ApiException.unprocessable(
                        "An area can have %d scenarios. Delete one first.".formatted(MAX_SCENARIOS));
            }
            StreetNetwork network = networks.of(area);
            List<Building> buildings = layers.all(LayerTable.BUILDINGS, job.area());
            ScenarioRow.Key key = new ScenarioRow.Key(job.area(), job.scenario());
            return Scenario.of(riskMaps.write(key, parameters, network, buildings, job.part(0.3, 1)), json);
        };
    }

    @Transactional
    void delete(String area, String scenario) {
        areas.lock(area);
        if (scenario.equals(Areas.DEFAULT_SCENARIO)) {
            throw ApiException.unprocessable(
                    "The default scenario cannot be deleted. PUT new parameters to change it.");
        }
        rows.delete(areas.requireScenario(area, scenario));
        audit.record(area, Action.SCENARIO_DELETED, scenario, null);
    }
}

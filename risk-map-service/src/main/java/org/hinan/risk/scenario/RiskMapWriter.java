package org.hinan.risk.scenario;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.Bulk;
import org.hinan.platform.store.LinkRiskRow;
import org.hinan.platform.store.ScenarioRow;
import org.hinan.risk.debris.DebrisModel;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Works out risk maps and stores them. The caller holds the lock of the area. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class RiskMapWriter {

    private final EntityManager entities;
    private final Areas areas;
    private final Bulk bulk;
    private final JsonMapper json;

    RiskMapWriter(EntityManager entities, Areas areas, Bulk bulk, JsonMapper json) {
        this.entities = entities;
        this.areas = areas;
        this.bulk = bulk;
        this.json = json;
    }

    /** Makes or replaces a scenario. Its closures stay. */
    public ScenarioRow write(
            ScenarioRow.Key key,
            ScenarioParameters parameters,
            StreetNetwork network,
            List<Building> buildings,
            Progress progress) {
        RiskMap map = DebrisModel.compute(network, buildings, parameters, progress.part(0, 0.3));
        ScenarioRow row = entities.merge(new ScenarioRow(key, parameters, map.inputs(), areas.nextRevision(), json));
        entities.flush();
        entities.createQuery("delete from LinkRiskRow where areaId = :area and scenarioId = :scenario")
                .setParameter("area", key.areaId())
                .setParameter("scenario", key.id())
                .executeUpdate();
        LinkRisk none = LinkRisk.none(parameters.model());
        int[] atRisk = IntStream.range(0, network.linkCount())
                .filter(link -> !map.links().get(link).equals(none))
                .toArray();
        bulk.insert(
                atRisk.length,
                index -> new LinkRiskRow(
                        new LinkRiskRow.Key(key.areaId(), key.id(), atRisk[index]),
                        map.links().get(atRisk[index])),
                progress.part(0.3, 1));
        return row;
    }

    /** Replaces the risk of some links, by number, and leaves the rest of a map as it is. */
    public void amend(
            ScenarioRow.Key key, ScenarioParameters parameters, RiskInputs inputs, Map<Integer, LinkRisk> links) {
        entities.merge(new ScenarioRow(key, parameters, inputs, areas.nextRevision(), json));
        links.forEach((link, risk) ->
                entities.merge(new LinkRiskRow(new LinkRiskRow.Key(key.areaId(), key.id(), link), risk)));
    }

    /** Brings every scenario of an area up to date with its roads and buildings. */
    public void rewriteAll(String area, StreetNetwork network, List<Building> buildings, Progress progress) {
        List<ScenarioRow> scenarios = areas.scenarios(area);
        double each = 1.0 / scenarios.size();
        for (int index = 0; index < scenarios.size(); index++) {
            ScenarioRow scenario = scenarios.get(index);
            write(
                    new ScenarioRow.Key(area, scenario.id()),
                    scenario.parameters(json),
                    network,
                    buildings,
                    progress.part(index * each, (index + 1) * each));
        }
    }
}

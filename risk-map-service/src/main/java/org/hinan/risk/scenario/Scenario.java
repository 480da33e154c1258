package org.hinan.risk.scenario;

import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.town.Hazard;
import org.hinan.platform.store.ScenarioRow;
import tools.jackson.databind.json.JsonMapper;

/**
 * A risk model over an area.
 *
 * @param revision grows with each change to the roads, the risk map or the closures
 * @param defaults what is taken to be so where the data is silent
 * @param inputs how much of the data was silent
 */
record Scenario(String id, RiskModel model, Hazard hazard, long revision, Defaults defaults, RiskInputs inputs) {

    static Scenario of(ScenarioRow row, JsonMapper json) {
        ScenarioParameters parameters = json.readValue(row.parameters(), ScenarioParameters.class);
        return new Scenario(
                row.id(),
                parameters.model(),
                parameters.hazard(),
                row.revision(),
                parameters.defaults(),
                json.readValue(row.inputs(), RiskInputs.class));
    }
}

package org.hinan.network.scenario;

import org.hinan.network.town.Hazard;

/**
 * Everything that a scenario's risk map was computed from, besides the area's data.
 *
 * @param hazard selects the shelters that count; the risk models themselves are for earthquakes
 */
public record ScenarioParameters(RiskModel model, Hazard hazard, Defaults defaults) {

    public static final ScenarioParameters STANDARD =
            new ScenarioParameters(RiskModel.COUNT, Hazard.EARTHQUAKE, Defaults.STANDARD);
}

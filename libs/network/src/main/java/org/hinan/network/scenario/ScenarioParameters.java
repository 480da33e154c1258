package org.hinan.network.scenario;

import org.hinan.network.town.Hazard;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a scenario's risk map was computed from, besides the area's data.
 *
 * @param hazard selects the shelters that count; the risk models themselves are for earthquakes
 * @param shaking present exactly under the probability model
 */
public record ScenarioParameters(
        RiskModel model,
        Hazard hazard,
        Defaults defaults,
        @Nullable Shaking shaking) {

    public static final ScenarioParameters STANDARD =
            new ScenarioParameters(RiskModel.COUNT, Hazard.EARTHQUAKE, Defaults.STANDARD, null);
}

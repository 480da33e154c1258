package org.hinan.risk.scenario;

import java.util.List;
import java.util.Optional;
import org.hinan.network.scenario.CollapseCurve;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.scenario.Shaking;
import org.hinan.network.town.Hazard;
import org.hinan.platform.store.ScenarioRow;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A risk model over an area. The fields from intensity to curves are null under the count model.
 *
 * @param revision grows with each change to the roads, the risk map or the closures
 * @param intensity the JMA intensity, with a class taken at its middle; null also where polygons give it
 * @param intensityPolygons how many polygons give the intensity
 * @param traveller under the probability model, who has to get past the debris
 * @param passageWidth the metres of a road that must stay clear
 * @param curves for each structure, oldest first; an unknown year takes the middle one
 * @param defaults what is taken to be so where the data is silent
 * @param inputs how much of the data was silent
 */
record Scenario(
        String id,
        RiskModel model,
        Hazard hazard,
        long revision,
        @Nullable Double intensity,
        @Nullable Integer intensityPolygons,
        Shaking.@Nullable Traveller traveller,
        @Nullable Double passageWidth,
        @Nullable List<CollapseCurve> curves,
        Defaults defaults,
        RiskInputs inputs) {

    static Scenario of(ScenarioRow row, JsonMapper json) {
        ScenarioParameters parameters = row.parameters(json);
        Optional<Shaking> shaking = Optional.ofNullable(parameters.shaking());
        return new Scenario(
                row.id(),
                parameters.model(),
                parameters.hazard(),
                row.revision(),
                shaking.map(Shaking::intensity).orElse(null),
                shaking.map(given -> given.zones().size()).orElse(null),
                shaking.map(Shaking::traveller).orElse(null),
                shaking.map(Shaking::passageWidth).orElse(null),
                shaking.map(Shaking::curves).orElse(null),
                parameters.defaults(),
                row.inputs(json));
    }
}

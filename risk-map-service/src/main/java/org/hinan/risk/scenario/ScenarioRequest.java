package org.hinan.risk.scenario;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.TreeMap;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.task.Check;
import org.hinan.network.town.Hazard;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's parameters. Any that is left out takes its standard value.
 *
 * @param model count by default
 * @param hazard selects the shelters that count; earthquake by default
 * @param storeyHeight metres that debris reaches for each storey; 3 by default
 * @param defaultStoreys for a building with neither storeys nor height; 2 by default
 * @param woodenUpTo a building of unknown structure is wooden up to this many storeys; 3 by default
 * @param widths metres by road class, for roads of unknown width; "other" covers every class not named
 */
record ScenarioRequest(
        @Nullable RiskModel model,
        @Nullable Hazard hazard,
        @Nullable Double storeyHeight,
        @Nullable Integer defaultStoreys,
        @Nullable Integer woodenUpTo,
        @Nullable Map<String, Double> widths) {

    ScenarioRequest {
        Check.range("storeyHeight", storeyHeight, 0.5, 10);
        Check.range("defaultStoreys", defaultStoreys, 1, 20);
        Check.range("woodenUpTo", woodenUpTo, 0, 200);
        if (widths != null) {
            Check.size("widths", widths.keySet(), 0, 100);
            widths.forEach((roadClass, width) -> Check.positive("widths." + roadClass, width, 200));
        }
    }

    ScenarioParameters toParameters() {
        ScenarioParameters standard = ScenarioParameters.STANDARD;
        Map<String, Double> allWidths = new TreeMap<>(standard.defaults().widths());
        allWidths.putAll(requireNonNullElse(widths, Map.of()));
        Defaults defaults = new Defaults(
                requireNonNullElse(storeyHeight, standard.defaults().storeyHeight()),
                requireNonNullElse(defaultStoreys, standard.defaults().storeys()),
                requireNonNullElse(woodenUpTo, standard.defaults().woodenUpTo()),
                allWidths);
        return new ScenarioParameters(
                requireNonNullElse(model, standard.model()), requireNonNullElse(hazard, standard.hazard()), defaults);
    }
}

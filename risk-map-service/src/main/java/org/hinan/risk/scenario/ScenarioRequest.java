package org.hinan.risk.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hinan.network.scenario.CollapseCurve;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.scenario.Shaking;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.task.Words;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Structure;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A scenario's parameters. Any that is left out takes its standard value.
 *
 * @param model count by default
 * @param hazard selects the shelters that count; earthquake by default
 * @param intensity for probability: a JMA intensity such as 6.4, a class such as "6強", or a FeatureCollection of polygons
 *     with the property "intensity"; 6強 by default
 * @param traveller for probability: who has to get past the debris; walk by default
 * @param passageWidth for probability: the metres that must stay clear; 0.75 on foot and 3 for an ambulance by default
 * @param curves for probability: replace the standard curves of each structure that they name
 * @param storeyHeight metres that debris reaches for each storey; 3 by default
 * @param defaultStoreys for a building with neither storeys nor height; 2 by default
 * @param woodenUpTo a building of unknown structure is wooden up to this many storeys; 3 by default
 * @param widths metres by road class, for roads of unknown width; "other" covers every class not named
 */
record ScenarioRequest(
        @Nullable RiskModel model,
        @Nullable Hazard hazard,
        @Nullable JsonNode intensity,
        Shaking.@Nullable Traveller traveller,
        @Nullable Double passageWidth,
        @Nullable List<CollapseCurve> curves,
        @Nullable Double storeyHeight,
        @Nullable Integer defaultStoreys,
        @Nullable Integer woodenUpTo,
        @Nullable Map<String, Double> widths) {

    ScenarioRequest {
        intensity = intensity == null || intensity.isNull() ? null : intensity;
        if (model != RiskModel.PROBABILITY
                && Stream.of(intensity, traveller, passageWidth, curves).anyMatch(Objects::nonNull)) {
            throw new BadInputException(
                    "The count model takes no intensity, traveller, passageWidth or curves. Add \"model\": \"probability\".");
        }
        Check.positive("passageWidth", passageWidth, 20);
        Check.size("curves", curves, 1, 100);
        Check.range("storeyHeight", storeyHeight, 0.5, 10);
        Check.range("defaultStoreys", defaultStoreys, 1, 20);
        Check.range("woodenUpTo", woodenUpTo, 0, 200);
        if (widths != null) {
            Check.size("widths", widths.keySet(), 0, 100);
            widths.keySet().forEach(roadClass -> Check.text("widths", roadClass, 100));
            widths.forEach((roadClass, width) -> Check.positive("widths." + roadClass, width, 200));
        }
    }

    /** The parameters with their defaults. This also refuses intensities and curves that make no sense. */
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
                requireNonNullElse(model, standard.model()),
                requireNonNullElse(hazard, standard.hazard()),
                defaults,
                model == RiskModel.PROBABILITY ? shaking() : null);
    }

    private Shaking shaking() {
        Shaking.Traveller who = requireNonNullElse(traveller, Shaking.Traveller.WALK);
        double passage = requireNonNullElse(passageWidth, who.passageWidth());
        List<CollapseCurve> allCurves = Stream.of(Structure.values())
                .flatMap(structure -> curvesOf(structure).stream())
                .toList();
        if (intensity != null && intensity.isContainer()) {
            return new Shaking(null, Intensities.zones(intensity), allCurves, who, passage);
        }
        return new Shaking(
                intensity == null ? Intensities.DEFAULT : Intensities.single(intensity, "intensity"),
                List.of(),
                allCurves,
                who,
                passage);
    }

    private List<CollapseCurve> curvesOf(Structure structure) {
        boolean own = curves != null && curves.stream().anyMatch(curve -> curve.structure() == structure);
        List<CollapseCurve> oldestFirst = (own ? requireNonNull(curves) : CollapseCurve.STANDARD)
                .stream()
                        .filter(curve -> curve.structure() == structure)
                        .sorted(Comparator.comparingInt(
                                curve -> requireNonNullElse(curve.upToYear(), Integer.MAX_VALUE)))
                        .toList();
        if (oldestFirst.get(oldestFirst.size() - 1).upToYear() != null
                || oldestFirst.stream().map(CollapseCurve::upToYear).distinct().count() < oldestFirst.size()) {
            throw new BadInputException(
                    "The 'curves' for %s must each have a different upToYear, and the newest must have none."
                            .formatted(Words.of(structure)));
        }
        return oldestFirst;
    }
}

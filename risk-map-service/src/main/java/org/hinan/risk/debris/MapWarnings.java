package org.hinan.risk.debris;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.scenario.Shaking;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Check;
import org.hinan.network.town.Building;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Where a risk map could mislead: a street with no risk may only lack data, and the safest route would then seek it out. */
final class MapWarnings {

    /** A built-up area has about one building for each link or more, so this few means that they were left out. */
    private static final double SPARSE_BUILDINGS_PER_LINK = 0.15;

    /** Some roads always run past the edge of an extract. */
    private static final double USUAL_SHARE_OUTSIDE = 0.05;

    /** About 50 m: the street in front of the outermost house is not beyond it. */
    private static final double EDGE_DEGREES = 0.0005;

    private MapWarnings() {}

    static List<String> of(
            StreetNetwork network,
            List<Building> buildings,
            ScenarioParameters parameters,
            @Nullable Fragility fragility) {
        List<String> warnings = new ArrayList<>();
        Envelope mapped = new Envelope();
        buildings.forEach(
                building -> mapped.expandToInclude(building.footprint().getEnvelopeInternal()));
        mapped.expandBy(EDGE_DEGREES);
        long outside = network.links().stream()
                .filter(link -> !mapped.intersects(link.line().getEnvelopeInternal()))
                .count();
        if (buildings.size() < network.linkCount() * SPARSE_BUILDINGS_PER_LINK) {
            warnings.add(
                    "The area has only %d buildings for %d links, so a street with no risk may just lack data. Import its buildings."
                            .formatted(buildings.size(), network.linkCount()));
        } else if (outside > network.linkCount() * USUAL_SHARE_OUTSIDE) {
            warnings.add(
                    "%d of %d links run beyond the mapped buildings, where a street with no risk may just lack data."
                            .formatted(outside, network.linkCount()));
        }
        long unzoned = fragility == null
                ? 0
                : buildings.stream().filter(fragility::isOutsideZones).count();
        if (unzoned > 0) {
            warnings.add("%d of %d buildings lie in no intensity polygon, and take the intensity of the nearest."
                    .formatted(unzoned, buildings.size()));
        }
        Shaking shaking = parameters.shaking();
        if (shaking != null && shaking.traveller() == Shaking.Traveller.AMBULANCE) {
            warnings.add(
                    "This scenario is for ambulances: its risks are theirs, and any way under %s m wide is impassable, also to routes on foot."
                            .formatted(Check.plain(shaking.passageWidth())));
        }
        return warnings;
    }
}

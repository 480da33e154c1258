package org.hinan.network.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hinan.network.town.Building;
import org.hinan.network.town.Link;

/**
 * What a risk map rests on. Each share runs from 0, where the data stated every value, to 1, where all were assumed.
 *
 * @param assumedStoreys the share of buildings with no stated storeys
 * @param assumedStructure the share of buildings with no stated structure
 * @param assumedYear the share of buildings with no stated year
 * @param assumedWidth the share of links with no stated width
 * @param warnings what the data lacks for this map to mean much
 */
public record RiskInputs(
        int links,
        int buildings,
        double assumedStoreys,
        double assumedStructure,
        double assumedYear,
        double assumedWidth,
        List<String> warnings) {

    /** A built-up area has about one building for each link or more, so this few means that they were left out. */
    private static final double SPARSE_BUILDINGS_PER_LINK = 0.15;

    public static RiskInputs of(List<Link> links, List<Building> buildings) {
        List<String> warnings = new ArrayList<>();
        if (buildings.size() < links.size() * SPARSE_BUILDINGS_PER_LINK) {
            warnings.add(
                    "The area has only %d buildings for %d links, so a street with no risk may just lack data. Import its buildings."
                            .formatted(buildings.size(), links.size()));
        }
        return new RiskInputs(
                links.size(),
                buildings.size(),
                share(buildings, building -> building.storeys() == null),
                share(buildings, building -> building.structure() == null),
                share(buildings, building -> building.year() == null),
                share(links, link -> link.road().widthMetres() == null),
                warnings);
    }

    private static <T> double share(List<T> all, Predicate<T> assumed) {
        return all.isEmpty()
                ? 0
                : Math.round(1000.0 * all.stream().filter(assumed).count() / all.size()) / 1000.0;
    }
}

package org.hinan.network.scenario;

import java.util.List;
import org.hinan.network.town.Building;
import org.hinan.network.town.Link;

/**
 * What a risk map rests on. Each share runs from 0, where the data stated every value, to 1, where all were assumed.
 *
 * @param assumedStoreys the share of buildings with no stated storeys
 * @param assumedStructure the share of buildings with no stated structure
 * @param assumedYear the share of buildings with no stated year
 * @param assumedWidth the share of links with no stated width
 * @param warnings what to bear in mind when reading this map, or any route on it
 */
public record RiskInputs(
        int links,
        int buildings,
        double assumedStoreys,
        double assumedStructure,
        double assumedYear,
        double assumedWidth,
        List<String> warnings) {

    /** How many buildings there are, and how many of them state each field. */
    public record Stated(long buildings, long storeys, long structure, long year) {

        public static Stated of(List<Building> buildings) {
            long storeys = 0;
            long structure = 0;
            long year = 0;
            for (Building building : buildings) {
                storeys += building.storeys() == null ? 0 : 1;
                structure += building.structure() == null ? 0 : 1;
                year += building.year() == null ? 0 : 1;
            }
            return new Stated(buildings.size(), storeys, structure, year);
        }
    }

    public static RiskInputs of(List<Link> links, Stated stated, List<String> warnings) {
        return new RiskInputs(
                links.size(),
                (int) stated.buildings(),
                assumedShare(stated.storeys(), stated.buildings()),
                assumedShare(stated.structure(), stated.buildings()),
                assumedShare(stated.year(), stated.buildings()),
                assumedShare(
                        links.stream()
                                .filter(link -> link.road().widthMetres() != null)
                                .count(),
                        links.size()),
                warnings);
    }

    private static double assumedShare(long stated, long all) {
        return all == 0 ? 0 : Math.round(1000.0 * (all - stated) / all) / 1000.0;
    }
}

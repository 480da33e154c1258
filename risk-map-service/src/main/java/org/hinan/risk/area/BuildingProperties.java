package org.hinan.risk.area;

import java.util.List;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.town.Building;
import org.hinan.network.town.Structure;
import org.jspecify.annotations.Nullable;

/**
 * A building as the risk models see it.
 *
 * @param year when it was built, or null if unknown
 * @param assumed the fields that the source did not state
 */
public record BuildingProperties(
        String id,
        int storeys,
        Structure structure,
        @Nullable Integer year,
        List<String> assumed) {

    public static BuildingProperties of(Building building, Defaults defaults) {
        return new BuildingProperties(
                building.id(),
                defaults.storeysOf(building),
                defaults.structureOf(building),
                building.year(),
                Defaults.assumedOf(building));
    }
}

package org.hinan.network.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hinan.network.town.Building;
import org.hinan.network.town.Road;
import org.hinan.network.town.Structure;

/**
 * What a scenario takes to be so where the data is silent.
 *
 * @param storeyHeight metres a storey: debris reaches this far for each, and a height is divided by it
 * @param storeys those of a building with neither storeys nor height
 * @param woodenUpTo a building of unknown structure is wooden up to this many storeys
 * @param widths metres by road class, with {@value #OTHER_CLASS} for any class not named
 */
public record Defaults(double storeyHeight, int storeys, int woodenUpTo, Map<String, Double> widths) {

    public static final String OTHER_CLASS = "other";

    public static final Defaults STANDARD = new Defaults(
            3,
            2,
            3,
            new TreeMap<>(Map.ofEntries(
                    Map.entry("trunk", 14.0),
                    Map.entry("primary", 12.0),
                    Map.entry("secondary", 10.0),
                    Map.entry("tertiary", 7.0),
                    Map.entry("pedestrian", 6.0),
                    Map.entry("residential", 5.0),
                    Map.entry("unclassified", 5.0),
                    Map.entry("living_street", 4.0),
                    Map.entry("service", 3.5),
                    Map.entry("footway", 2.0),
                    Map.entry("path", 2.0),
                    Map.entry("steps", 2.0),
                    Map.entry("cycleway", 2.0),
                    Map.entry(OTHER_CLASS, 3.0))));

    public int storeysOf(Building building) {
        if (building.storeys() != null) {
            return building.storeys();
        }
        Double height = building.heightMetres();
        return height == null ? storeys : (int) Math.max(1, Math.round(height / storeyHeight));
    }

    public Structure structureOf(Building building) {
        if (building.structure() != null) {
            return building.structure();
        }
        return storeysOf(building) <= woodenUpTo ? Structure.WOOD : Structure.NON_WOOD;
    }

    /** How far from its footprint a building's debris can lie, in metres. */
    public double reachOf(Building building) {
        return storeysOf(building) * storeyHeight;
    }

    public double widthOf(Road road) {
        if (road.widthMetres() != null) {
            return road.widthMetres();
        }
        return widths.getOrDefault(road.roadClass(), requireNonNull(widths.get(OTHER_CLASS)));
    }

    /** The fields of a building that its source did not state. */
    public static List<String> assumedOf(Building building) {
        List<String> assumed = new ArrayList<>();
        if (building.storeys() == null) {
            assumed.add("storeys");
        }
        if (building.structure() == null) {
            assumed.add("structure");
        }
        if (building.year() == null) {
            assumed.add("year");
        }
        return assumed;
    }
}

package org.hinan.formats.citygml;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hinan.formats.features.Collector;
import org.hinan.formats.osm.BuildingTags;
import org.hinan.formats.values.Texts;

/** Turns a building's elements, with PLATEAU's codes and its marks for "unknown", into the cells of a buildings layer. */
final class PlateauCodes {

    static final List<String> HEADERS = List.of("id", "storeys", "height", "structure", "year", "use");

    private static final Set<String> NON_WOOD = Set.of("602", "603", "604", "605", "606", "610");

    /** The codes of Building_usage, in OpenStreetMap's words. A home with a shop or a workshop counts as a home. */
    private static final Map<String, String> USES = Map.ofEntries(
            Map.entry("401", "office"),
            Map.entry("402", "retail"),
            Map.entry("403", "hotel"),
            Map.entry("404", "commercial"),
            Map.entry("411", "house"),
            Map.entry("412", "apartments"),
            Map.entry("413", "house"),
            Map.entry("414", "apartments"),
            Map.entry("415", "house"),
            Map.entry("421", "government"),
            Map.entry("422", "public"),
            Map.entry("431", "warehouse"),
            Map.entry("441", "industrial"),
            Map.entry("451", "farm_auxiliary"),
            Map.entry("452", "service"),
            Map.entry("453", "military"));

    private PlateauCodes() {}

    /** Whether an element holds one of the values that are read. */
    static boolean isValue(String element) {
        return switch (element) {
            case "storeysAboveGround", "measuredHeight", "yearOfConstruction", "usage", "buildingStructureType" -> true;
            default -> false;
        };
    }

    /** Puts an element's value in its cell, unless it is unknown or the cell is filled. */
    static void put(String element, String text, Map<String, String> cells, Consumer<String> warn) {
        Map.Entry<String, String> cell = switch (element) {
            case "storeysAboveGround" -> Map.entry("storeys", number(text, 1, BuildingTags.MAX_STOREYS, warn));
            case "measuredHeight" -> Map.entry("height", number(text, 0.01, BuildingTags.MAX_HEIGHT_METRES, warn));
            case "yearOfConstruction" ->
                Map.entry(
                        "year",
                        text.equals("0001") ? "" : number(text, BuildingTags.FIRST_YEAR, BuildingTags.LAST_YEAR, warn));
            case "usage" -> Map.entry("use", USES.getOrDefault(text, ""));
            default -> Map.entry("structure", structure(text));
        };
        if (!cell.getValue().isEmpty()) {
            cells.putIfAbsent(cell.getKey(), cell.getValue());
        }
    }

    /** Of two parts' values, the one that makes the building more of a hazard. */
    static String worse(String header, String one, String other) {
        return switch (header) {
            case "storeys", "height" -> Double.parseDouble(one) >= Double.parseDouble(other) ? one : other;
            case "year" -> Double.parseDouble(one) <= Double.parseDouble(other) ? one : other;
            default -> other.equals("wood") ? other : one;
        };
    }

    /** A code of another list is passed on, for the layer to warn of. */
    private static String structure(String code) {
        if (NON_WOOD.contains(code)) {
            return "non-wood";
        }
        return code.equals("601") ? "wood" : code.equals("611") ? "" : Texts.cut(code, Texts.MAX_ID_LENGTH);
    }

    /** One odd value must not cost the building, whose footprint still matters. */
    private static String number(String text, double least, double most, Consumer<String> warn) {
        double value =
                text.matches("[+-]?\\d{1,9}(\\.\\d{0,30})?([eE][+-]?\\d)?") ? Double.parseDouble(text) : Double.NaN;
        if (value >= least && value <= most) {
            return Collector.text(value);
        }
        if (Math.abs(value) != 9999 && !text.isEmpty()) {
            warn.accept("Heights, storeys or years that cannot be right, and were left unknown");
        }
        return "";
    }
}

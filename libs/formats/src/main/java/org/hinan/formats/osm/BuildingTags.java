package org.hinan.formats.osm;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hinan.formats.values.Texts;
import org.hinan.network.town.Building;
import org.hinan.network.town.Structure;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What the tags of a {@code building} mean. */
public final class BuildingTags {

    public static final int MAX_STOREYS = 200;
    public static final double MAX_HEIGHT_METRES = 1000;
    public static final int FIRST_YEAR = 500;
    public static final int LAST_YEAR = 2100;

    private static final Set<String> HARMLESS = Set.of("no", "roof", "carport", "canopy", "proposed", "demolished");
    private static final Set<String> WOOD = Set.of(
            "wood",
            "wooden",
            "timber",
            "timber_framing",
            "timber_frame",
            "timber_planks",
            "wood_frame",
            "log",
            "bamboo",
            "木造");
    private static final Set<String> NON_WOOD = Set.of(
            "non_wood",
            "concrete",
            "reinforced_concrete",
            "rc",
            "src",
            "cement_block",
            "concrete_block",
            "steel",
            "steel_frame",
            "metal",
            "metal_plates",
            "glass",
            "brick",
            "bricks",
            "masonry",
            "confined_masonry",
            "stone",
            "sandstone",
            "limestone",
            "granite",
            "marble",
            "非木造",
            "鉄骨造",
            "鉄筋コンクリート造");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)|^\\d{3}$");
    private static final Pattern CENTURY = Pattern.compile("\\bC(\\d{1,2})\\b");

    private BuildingTags() {}

    /** Whether a kind of building has walls to fall into the street. */
    public static boolean shedsDebris(String building) {
        return !HARMLESS.contains(building);
    }

    /** The structure that a list of materials tells of: wood if any of them is. Plaster and the like tell nothing. */
    public static @Nullable Structure structure(@Nullable String materials) {
        if (materials == null || materials.isEmpty()) {
            return null;
        }
        List<String> words = Stream.of(Texts.fold(materials).split("[;,]", -1))
                .map(word -> word.strip().replace(' ', '_').replace('-', '_'))
                .toList();
        if (words.stream().anyMatch(WOOD::contains)) {
            return Structure.WOOD;
        }
        return words.stream().anyMatch(NON_WOOD::contains) ? Structure.NON_WOOD : null;
    }

    /** A negative layer alone is no proof, since buildings under a viaduct have one too. */
    static boolean isUnderground(Tags tags) {
        boolean onlyBasements = tags.has("building:levels:underground")
                && (tags.is("building:levels", "0")
                        || (!tags.has("building:levels") && tags.get("layer").startsWith("-")));
        return tags.is("location", "underground") || onlyBasements;
    }

    static Building read(String id, Geometry footprint, Tags tags) {
        Structure frame = structure(tags.get("building:structure"));
        return new Building(
                id,
                footprint,
                Measures.count(tags.get("building:levels"), MAX_STOREYS),
                Measures.heightMetres(tags.first("height", "building:height")),
                frame == null ? structure(tags.first("building:material", "material")) : frame,
                year(tags.first("start_date", "building:start_date", "year_of_construction", "construction_date")),
                tags.is("building", "yes") ? null : Texts.name(tags.get("building")));
    }

    /** The first year in a date such as {@code 1975-04}, {@code ~1920} or {@code 1960s}, or the middle of {@code C19}. */
    private static @Nullable Integer year(String date) {
        if (date.isEmpty()) {
            return null;
        }
        Matcher digits = YEAR.matcher(date);
        Matcher century = CENTURY.matcher(date);
        int year = 0;
        if (digits.find()) {
            year = Integer.parseInt(digits.group());
        } else if (century.find()) {
            year = Integer.parseInt(century.group(1)) * 100 - 50;
        }
        return year >= FIRST_YEAR && year <= LAST_YEAR ? year : null;
    }
}

package org.hinan.formats.layers;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.formats.osm.BuildingTags;
import org.hinan.formats.osm.Measures;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Structure;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Buildings, from their footprints. */
public final class BuildingMapper implements RowMapper<Building> {

    private static final Field STOREYS =
            Field.of("storeys", "stories", "floors", "levels", "building:levels", "階数", "地上階数", "층수", "지상층수");
    private static final Field HEIGHT =
            Field.of("height", "高さ", "建物高さ", "計測高さ", "높이").never("\\b(ft|feet|cm)\\b");
    private static final Field STRUCTURE =
            Field.of("structure", "building:structure", "material", "building:material", "構造", "構造種別", "建物構造", "구조");
    private static final Field YEAR = Field.of("year", "year built", "built", "建築年", "竣工年", "건축년도");
    private static final Field USE = Field.of("use", "building", "用途", "建物用途", "용도");

    private static final Pattern NON_WOOD = Pattern.compile("非木造|(s?rc|s|cb)造|鉄筋|鉄骨|コンクリート|ブロック|철근|철골");
    private static final Pattern WOOD = Pattern.compile("(?<!非)木造|木質|목조|목구조");

    private static final Pattern ERA_YEAR = Pattern.compile("(明治|大正|昭和|平成|令和) ?(元|\\d{1,2})(年.*)?");
    private static final Map<String, Integer> ERA_STARTS =
            Map.of("明治", 1868, "大正", 1912, "昭和", 1926, "平成", 1989, "令和", 2019);

    private final Drafts<Building> drafts = new Drafts<>("building");

    @Override
    public List<Field> fields() {
        return List.of(Field.ID, STOREYS, HEIGHT, STRUCTURE, YEAR, USE);
    }

    @Override
    public void add(Cells cells) {
        String word = Texts.name(cells.word(USE));
        if (word != null && !BuildingTags.shedsDebris(word)) {
            throw cells.fault(USE, "sheds no debris, so it is not imported");
        }
        String use = "yes".equals(word) ? null : word;
        Geometry footprint = Shapes.area(cells);
        Integer storeys = cells.optional(
                STOREYS,
                () -> cells.whole(STOREYS, "階", 1, BuildingTags.MAX_STOREYS),
                text -> Measures.count(text, BuildingTags.MAX_STOREYS));
        Double height = cells.optional(
                HEIGHT, () -> cells.positive(HEIGHT, "m", BuildingTags.MAX_HEIGHT_METRES), Measures::heightMetres);
        Integer year = cells.optional(
                YEAR,
                () -> cells.whole(YEAR, "年", BuildingTags.FIRST_YEAR, BuildingTags.LAST_YEAR),
                BuildingMapper::eraYear);
        String material = cells.word(STRUCTURE);
        Structure structure = material == null ? null : structure(material);
        drafts.add(cells, id -> new Building(id, footprint, storeys, height, structure, year, use));
        if (material != null && structure == null) {
            cells.warn("Buildings whose structure is not known as wood or non-wood, and was left unknown");
        }
    }

    private static @Nullable Integer eraYear(String text) {
        Matcher year = ERA_YEAR.matcher(text);
        if (!year.matches()) {
            return null;
        }
        return requireNonNull(ERA_STARTS.get(year.group(1)))
                + (year.group(2).equals("元") ? 0 : Integer.parseInt(year.group(2)) - 1);
    }

    private static @Nullable Structure structure(String material) {
        if (WOOD.matcher(material).find()) {
            return Structure.WOOD;
        }
        return NON_WOOD.matcher(material).find() ? Structure.NON_WOOD : BuildingTags.structure(material);
    }

    @Override
    public List<Building> finish(Warnings warnings, Progress progress) {
        return drafts.finish();
    }
}

package org.hinan.formats.layers;

import java.util.List;
import org.hinan.formats.osm.BuildingTags;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Structure;
import org.locationtech.jts.geom.Geometry;

/** Buildings, from their footprints. */
public final class BuildingMapper implements RowMapper<Building> {

    private static final Field STOREYS = Field.of("storeys", "stories", "floors", "levels", "building:levels");
    private static final Field HEIGHT = Field.of("height");
    private static final Field STRUCTURE = Field.of("structure", "building:structure", "material", "building:material");
    private static final Field YEAR = Field.of("year", "year built");
    private static final Field USE = Field.of("use", "building");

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
        Integer storeys = cells.count(STOREYS, 1, BuildingTags.MAX_STOREYS);
        Double height = cells.positive(HEIGHT, BuildingTags.MAX_HEIGHT_METRES);
        Integer year = cells.count(YEAR, BuildingTags.FIRST_YEAR, BuildingTags.LAST_YEAR);
        String material = cells.word(STRUCTURE);
        Structure structure = BuildingTags.structure(material);
        drafts.add(cells, id -> new Building(id, footprint, storeys, height, structure, year, use));
        if (material != null && structure == null) {
            cells.warn("Buildings whose structure is not known as wood or non-wood, and was left unknown");
        }
    }

    @Override
    public List<Building> finish(Warnings warnings, Progress progress) {
        return drafts.finish();
    }
}

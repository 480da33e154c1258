package org.hinan.formats.layers;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hinan.formats.osm.Measures;
import org.hinan.formats.osm.RoadTags;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;

/** Reads what kind of road a row is. The names are those of an export of links. */
final class RoadColumns {

    private static final Field NAME = Field.of("name", "路線名", "道路名", "名称", "N10_004", "street name", "road name", "도로명")
            .ifRivals(Field.Rivals.FIRST);
    private static final Field ENGLISH_NAME = Field.of("englishName", "name:en");
    private static final Field ROAD_CLASS = Field.of("roadClass", "highway", "fclass");
    private static final Field WIDTH = Field.of("width", "幅員", "道路幅員", "도로폭").never("\\b(ft|feet|cm)\\b");
    private static final Field SPEED =
            Field.of("speed", "maxspeed", "speedKmh", "制限速度").never("mph");
    private static final Field TUNNEL = Field.of("tunnel");
    private static final Field BRIDGE = Field.of("bridge");
    private static final Field WALKABLE = Field.of("walkable");
    private static final Field WHEELCHAIR = Field.of("wheelchair");
    private static final Field DRIVABLE = Field.of("drivable");

    static final List<Field> FIELDS = List.of(
            NAME,
            ENGLISH_NAME,
            ROAD_CLASS,
            WIDTH,
            SPEED,
            TUNNEL,
            BRIDGE,
            WALKABLE,
            WHEELCHAIR,
            DRIVABLE,
            OneWays.FIELD);

    /** What an export from OpenStreetMap has in place of yes and no. */
    private static final Map<String, Boolean> OSM_FLAGS = Map.of(
            "viaduct",
            true,
            "boardwalk",
            true,
            "movable",
            true,
            "cantilever",
            true,
            "covered",
            true,
            "culvert",
            true,
            "avalanche_protector",
            true,
            "designated",
            true,
            "limited",
            true,
            "building_passage",
            false);

    private RoadColumns() {}

    static Road read(Cells cells) {
        String roadClass = Objects.requireNonNullElse(Texts.name(cells.word(ROAD_CLASS)), "road");
        Level level = Level.STREET;
        if (flag(cells, TUNNEL, false)) {
            level = Level.TUNNEL;
        } else if (flag(cells, BRIDGE, false)) {
            level = Level.BRIDGE;
        }

        return new Road(
                        cells.name(NAME),
                        cells.name(ENGLISH_NAME),
                        roadClass,
                        cells.optional(
                                WIDTH,
                                () -> cells.positive(WIDTH, "m", RoadTags.MAX_WIDTH_METRES),
                                Measures::widthMetres),
                        cells.optional(
                                SPEED, () -> cells.positive(SPEED, "km/h", RoadTags.MAX_SPEED_KMH), Measures::speedKmh),
                        level,
                        modes(cells, roadClass),
                        Set.of(),
                        Direction.BOTH,
                        OneWays.read(cells))
                .with(RoadTags.usualTraits(roadClass));
    }

    private static Set<Mode> modes(Cells cells, String roadClass) {
        Set<Mode> usual = Objects.requireNonNullElse(RoadTags.usualModes(roadClass), EnumSet.allOf(Mode.class));
        Set<Mode> modes = EnumSet.noneOf(Mode.class);
        if (flag(cells, WALKABLE, usual.contains(Mode.WALK))) {
            modes.add(Mode.WALK);
            if (flag(cells, WHEELCHAIR, !roadClass.equals("steps"))) {
                modes.add(Mode.WHEELCHAIR);
            }
        }
        if (flag(cells, DRIVABLE, usual.contains(Mode.DRIVE))) {
            modes.add(Mode.DRIVE);
        }
        if (modes.isEmpty()) {
            throw new BadInputException("The road is neither walkable nor drivable.");
        }
        return Collections.unmodifiableSet(modes);
    }

    private static boolean flag(Cells cells, Field field, boolean otherwise) {
        return Objects.requireNonNullElse(cells.optional(field, () -> cells.flag(field), OSM_FLAGS::get), otherwise);
    }
}

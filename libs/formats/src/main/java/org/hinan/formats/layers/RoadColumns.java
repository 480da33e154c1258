package org.hinan.formats.layers;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

    private static final Field ENGLISH_NAME = Field.of("englishName", "name:en");
    private static final Field ROAD_CLASS = Field.of("roadClass", "highway");
    private static final Field WIDTH = Field.of("width");
    private static final Field SPEED = Field.of("speed", "maxspeed", "speedKmh");
    private static final Field TUNNEL = Field.of("tunnel");
    private static final Field BRIDGE = Field.of("bridge");
    private static final Field WALKABLE = Field.of("walkable");
    private static final Field WHEELCHAIR = Field.of("wheelchair");
    private static final Field DRIVABLE = Field.of("drivable");
    private static final Field ONEWAY = Field.of("oneway");

    static final List<Field> FIELDS = List.of(
            Field.NAME, ENGLISH_NAME, ROAD_CLASS, WIDTH, SPEED, TUNNEL, BRIDGE, WALKABLE, WHEELCHAIR, DRIVABLE, ONEWAY);

    private RoadColumns() {}

    static Road read(Cells cells) {
        String roadClass = Objects.requireNonNullElse(Texts.name(cells.word(ROAD_CLASS)), "road");
        Level level = Level.STREET;
        if (flag(cells, TUNNEL, false)) {
            level = Level.TUNNEL;
        } else if (flag(cells, BRIDGE, false)) {
            level = Level.BRIDGE;
        }
        Direction direction = Direction.BACKWARD;
        if (!"-1".equals(cells.word(ONEWAY))) {
            direction = flag(cells, ONEWAY, false) ? Direction.FORWARD : Direction.BOTH;
        }
        return new Road(
                cells.name(Field.NAME),
                cells.name(ENGLISH_NAME),
                roadClass,
                cells.positive(WIDTH, RoadTags.MAX_WIDTH_METRES),
                cells.positive(SPEED, RoadTags.MAX_SPEED_KMH),
                level,
                modes(cells, roadClass),
                Set.of(),
                Direction.BOTH,
                direction);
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
        return Objects.requireNonNullElse(cells.flag(field), otherwise);
    }
}

package org.hinan.formats.layers;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** Shelters, from points or from the outlines of their grounds. */
public final class ShelterMapper implements RowMapper<Shelter> {

    private static final int MAX_CAPACITY = 10_000_000;
    private static final Field CAPACITY = Field.of("capacity");
    private static final Field KIND = Field.of("kind");
    private static final Field STATUS = Field.of("status");
    private static final Field HAZARDS = Field.of("hazards");

    private final Drafts<Shelter> drafts = new Drafts<>("shelter");

    @Override
    public List<Field> fields() {
        return List.of(Field.ID, Field.NAME, Field.LON, Field.LAT, CAPACITY, KIND, STATUS, HAZARDS);
    }

    @Override
    public void add(Cells cells) {
        Geometry grounds = cells.geometry() instanceof Polygonal ? Shapes.area(cells) : null;
        Position position = grounds == null
                ? Shapes.point(cells)
                : Position.of(grounds.getInteriorPoint().getCoordinate());
        String name = cells.name(Field.NAME);
        Integer capacity = cells.count(CAPACITY, 0, MAX_CAPACITY);
        Shelter.Kind kind = cells.choice(KIND, Shelter.Kind.class);
        Shelter.Status status = cells.choice(STATUS, Shelter.Status.class);
        Set<Hazard> hazards = cells.choices(HAZARDS, Hazard.class);
        List<String> assumed = Stream.of(Field.NAME, KIND, STATUS, HAZARDS)
                .filter(field -> cells.text(field) == null)
                .map(Field::name)
                .toList();
        drafts.add(
                cells,
                id -> new Shelter(
                        id,
                        Objects.requireNonNullElse(name, id),
                        position,
                        grounds,
                        capacity,
                        Objects.requireNonNullElse(kind, Shelter.Kind.SHELTER),
                        Objects.requireNonNullElse(status, Shelter.Status.OPEN),
                        hazards,
                        assumed));
        if (capacity == null) {
            cells.warn("Shelters of unknown capacity");
        }
        if (hazards == null) {
            cells.warn("Shelters that list no hazards, and count as fit for all");
        }
    }

    @Override
    public List<Shelter> finish(Warnings warnings, Progress progress) {
        return drafts.finish();
    }
}

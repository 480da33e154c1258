package org.hinan.formats.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Areas;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.task.Progress;
import org.hinan.network.town.District;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Districts. Polygons under one id are united, and their populations added, as a census lists them. */
public final class DistrictMapper implements RowMapper<District> {

    private static final int MAX_POPULATION = 100_000_000;
    private static final Field POPULATION = Field.of("population", "pop");

    private record Part(
            int row,
            @Nullable String id,
            @Nullable String name,
            @Nullable Integer population,
            Geometry outline) {}

    private final List<List<Part>> districts = new ArrayList<>();
    private final Map<String, List<Part>> partsById = new HashMap<>();

    @Override
    public List<Field> fields() {
        return List.of(Field.ID, Field.NAME, POPULATION);
    }

    @Override
    public void add(Cells cells) {
        String id = cells.id(Field.ID);
        Part part = new Part(
                cells.rowNumber(),
                id,
                cells.name(Field.NAME),
                cells.count(POPULATION, 0, MAX_POPULATION),
                Shapes.area(cells));
        List<Part> parts = id == null ? new ArrayList<>() : partsById.computeIfAbsent(id, unused -> new ArrayList<>());
        for (Part earlier : parts) {
            if (earlier.outline().equalsExact(part.outline())) {
                throw new BadInputException("It repeats the id and the outline of row %d.".formatted(earlier.row()));
            }
        }
        if (parts.isEmpty()) {
            districts.add(parts);
        }
        parts.add(part);
    }

    @Override
    public List<District> finish(Warnings warnings, Progress progress) {
        UniqueIds ids = new UniqueIds();
        partsById.keySet().forEach(ids::reserve);
        List<District> united = new ArrayList<>();
        for (List<Part> parts : districts) {
            progress.report((double) united.size() / districts.size());
            Part first = parts.get(0);
            String id = first.id() == null ? ids.fresh("district-" + (united.size() + 1)) : first.id();
            String name = parts.stream()
                    .map(Part::name)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(id);
            Geometry outline = Areas.unite(parts.stream().map(Part::outline).toList());
            united.add(new District(id, name, population(parts, warnings), outline));
        }
        return united;
    }

    private static @Nullable Integer population(List<Part> parts, Warnings warnings) {
        String where = "row " + parts.get(0).row();
        if (parts.size() > 1) {
            warnings.count("Districts of several polygons, which were united and their populations added", where);
        }
        List<Integer> stated =
                parts.stream().map(Part::population).filter(Objects::nonNull).toList();
        if (stated.isEmpty()) {
            warnings.count("Districts of unknown population", where);
            return null;
        }
        long sum = stated.stream().mapToLong(Integer::longValue).sum();
        Check.range("population, added up from " + where, sum, 0, MAX_POPULATION);
        return (int) sum;
    }
}

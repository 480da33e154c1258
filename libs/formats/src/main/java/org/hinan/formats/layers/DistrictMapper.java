package org.hinan.formats.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Areas;
import org.hinan.formats.values.Headcounts;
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
    private static final Field ID = Field.of("id", "KEY_CODE", "@id", "GEOID", "町丁字コード", "地区コード");
    private static final Field NAME = Field.of(
                    "name", "S_NAME", "MOJI", "名称", "町丁字名", "町丁目名", "町丁名", "町名", "地区名", "district name", "행정동명")
            .ifRivals(Field.Rivals.FIRST);
    private static final Field POPULATION = Field.of(
                    "population", "pop", "JINKO", "人口", "総人口", "人口総数", "total population", "인구", "총인구")
            .telling(
                    "\\bpop(ulation)?(\\b|\\d)|totpop|residents|inhabitants|人口|住民数|인구",
                    Field.mostly(Headcounts::isHeadcount))
            .never(
                    "\\b(households?|dens\\w*|male|female|aged?|over|under|rate|change|percent|km2)\\b|[千万百]人|世帯|密度|男|女|歳|率|比|増減|高齢|老年|年少|年齢|外国|昼間|밀도|세대")
            .ifRivals(Field.Rivals.ASK_DESPITE_BRACKETS);

    /** Japan's census gives this code to harbours and lakes. */
    private static final String WATER = "8154";

    private static final Field SURFACE = Field.of("surface", "HCODE");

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
        return List.of(ID, NAME, POPULATION, SURFACE);
    }

    @Override
    public void add(Cells cells) {
        String id = cells.id(ID);
        // A census writes X for a figure that it keeps secret.
        Integer population = "x".equals(cells.word(POPULATION)) ? null : cells.persons(POPULATION, 0, MAX_POPULATION);
        if (population == null && WATER.equals(cells.word(SURFACE))) {
            population = 0;
        }
        Part part = new Part(cells.rowNumber(), id, cells.name(NAME), population, Shapes.area(cells));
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
        if (stated.size() > 1 && stated.get(0) > 0 && stated.stream().distinct().count() == 1) {
            warnings.flagRow(
                    "Districts whose polygons all repeat one population, which was counted once",
                    parts.get(0).row());
            return stated.get(0);
        }
        long sum = stated.stream().mapToLong(Integer::longValue).sum();
        Check.range("population, added up from " + where, sum, 0, MAX_POPULATION);
        return (int) sum;
    }
}

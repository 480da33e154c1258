package org.hinan.platform.imports;

import java.util.List;
import java.util.function.Function;
import org.hinan.network.geo.Position;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A row as it was understood.
 *
 * @param position a point of it
 * @param properties as its layer lists them
 */
public record ImportedRow(Position position, JsonNode properties) {
    private static final int SHOWN = 10;

    /** The first few of a file's rows. */
    public static <T> List<ImportedRow> first(
            List<T> items, Function<T, Geometry> place, Function<T, Record> describe, JsonMapper json) {
        return items.stream()
                .limit(SHOWN)
                .map(item -> new ImportedRow(
                        Position.of(place.apply(item).getInteriorPoint().getCoordinate()),
                        json.valueToTree(describe.apply(item))))
                .toList();
    }
}

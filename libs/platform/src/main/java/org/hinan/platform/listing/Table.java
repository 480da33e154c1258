package org.hinan.platform.listing;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A page as rows of cells. Features get a last column {@code wkt}, which QGIS reads as their geometry. */
record Table(List<String> header, List<List<@Nullable Object>> rows) {
    static Table of(Listing listing, JsonMapper json) {
        List<String> fields = Arrays.stream(listing.rowType().getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        List<String> header = new ArrayList<>(fields);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        if (listing instanceof Features<?> features) {
            header.add("wkt");
            for (Feature<?> feature : features.features()) {
                List<@Nullable Object> cells = cells(feature.properties(), fields, json);
                cells.add(feature.geometry().toText());
                rows.add(cells);
            }
        } else {
            ((Items<?>) listing).items().forEach(item -> rows.add(cells(item, fields, json)));
        }
        return new Table(header, rows);
    }

    private static List<@Nullable Object> cells(Object row, List<String> fields, JsonMapper json) {
        // Geometry writes its coordinates as ready-made digits, which a tree cannot take directly.
        JsonNode values = json.readTree(json.writeValueAsString(row));
        List<@Nullable Object> cells = new ArrayList<>();
        fields.forEach(field -> cells.add(cell(values.path(field))));
        return cells;
    }

    private static @Nullable Object cell(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return null;
        }
        if (value.isArray() && value.isEmpty()) {
            // An empty cell means unknown, which is not the same as fit for no hazard.
            return "none";
        }
        if (value.isArray() && value.valueStream().allMatch(JsonNode::isString)) {
            return value.valueStream().map(JsonNode::asString).collect(Collectors.joining(";"));
        }
        if (value.isNumber()) {
            return value.numberValue();
        }
        return value.isContainer() ? value.toString() : value.asString();
    }
}

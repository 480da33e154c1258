package org.hinan.formats.geojson;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hinan.formats.features.Collector;
import org.hinan.formats.source.Json;
import org.hinan.formats.source.JsonCells;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads a FeatureCollection, a lone Feature, or a sequence of Features, holding one feature at a time. */
public final class GeoJsonReader {
    private static final JsonCells CELLS =
            new JsonCells(path -> Texts.cut(path + ".", Texts.MAX_NAME_LENGTH), Check::plain);

    private final Collector into;
    private int number;
    private @Nullable String crs;

    private GeoJsonReader(Collector into) {
        this.into = into;
    }

    public static void read(SourceFile file, Collector into, Progress progress) throws IOException {
        into.setEncoding(file.encoding().name());
        Json.read(file.text(progress), new GeoJsonReader(into)::readDocument);
    }

    private void readDocument(Json json) {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new BadInputException("The file is a JSON list, not GeoJSON. Give a FeatureCollection.");
        }
        boolean collection = false;
        ObjectNode members = JsonNodeFactory.instance.objectNode();
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                collection = true;
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    add(json.tree());
                    json.forget();
                }
            } else {
                members.set(name, json.tree());
            }
        }
        noteCrs(members);
        if (!collection) {
            readSequence(members, json);
        } else if (json.nextToken() != null) {
            throw new BadInputException("More JSON follows the end of the first object. Give one FeatureCollection.");
        }
    }

    private void readSequence(JsonNode first, Json json) {
        for (JsonNode feature = first; feature != null; feature = json.nextToken() == null ? null : json.tree()) {
            if (!CELLS.text(feature.path("type")).equals("Feature")) {
                throw new BadInputException(
                        number == 0
                                ? "The file is JSON with no list of 'features'. Give a GeoJSON FeatureCollection."
                                : "Entry %d of the sequence is not a Feature. Give only Features."
                                        .formatted(number + 1));
            }
            add(feature);
            json.forget();
        }
    }

    private void add(JsonNode feature) {
        noteCrs(feature);
        noteCrs(feature.path("geometry"));
        Map<String, String> cells = new LinkedHashMap<>();
        CELLS.flatten(feature.path("properties"), (name, cell) -> {
            into.declare(name);
            cells.put(name, cell);
        });
        if (feature.hasNonNull("id")) {
            into.addOwnId(cells, CELLS.text(feature.path("id")));
        }
        into.add(++number, cells, () -> {
            if (!feature.isObject()) {
                throw new BadInputException("This entry of 'features' is not a Feature object.");
            }
            return feature.hasNonNull("geometry") ? GeoJsonGeometry.readAsWritten(feature.path("geometry")) : null;
        });
    }

    /** The GeoJSON of 2008 lets any object name a system, by name or by code. */
    private void noteCrs(JsonNode owner) {
        if (!owner.hasNonNull("crs")) {
            return;
        }
        JsonNode properties = owner.path("crs").path("properties");
        String named = CELLS.text(properties.has("code") ? properties.path("code") : properties.path("name"));
        String stated = named.isEmpty() ? CELLS.text(owner.path("crs")) : named;
        if (crs != null && !crs.equals(stated)) {
            throw new BadInputException("The file names two coordinate systems, %s and %s. Convert it to one."
                    .formatted(Texts.quote(crs), Texts.quote(stated)));
        }
        crs = stated;
        into.setCrs(stated);
    }
}

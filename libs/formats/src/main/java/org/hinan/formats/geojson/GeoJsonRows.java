package org.hinan.formats.geojson;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hinan.formats.rows.Row;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Degrees;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.task.Progress;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The features of a FeatureCollection, or a lone Feature, as rows. It holds one feature at a time and reads the file
 * twice, because any feature may bring a new property and the coordinate system may be named last.
 */
public final class GeoJsonRows implements RowSource {

    private static final int MAX_PROPERTIES = 10_000;
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final SourceFile file;
    private final List<String> headers;
    private final boolean idIsMember;

    public GeoJsonRows(SourceFile file, Progress progress) {
        this.file = file;
        Set<String> names = new LinkedHashSet<>();
        Set<String> members = new HashSet<>();
        forEachFeature(file, progress, feature -> {
            names.addAll(feature.path("properties").propertyNames());
            if (feature.hasNonNull("id")) {
                members.add("id");
            }
            if (names.size() > MAX_PROPERTIES) {
                throw new BadInputException(
                        "The features have over %d different properties. Keep those that are needed."
                                .formatted(MAX_PROPERTIES));
            }
        });
        idIsMember = !members.isEmpty() && names.stream().noneMatch("id"::equalsIgnoreCase);
        if (idIsMember) {
            names.add("id");
        }
        headers = List.copyOf(names);
    }

    @Override
    public List<String> headers() {
        return headers;
    }

    @Override
    public String encoding() {
        return StandardCharsets.UTF_8.name();
    }

    @Override
    public boolean hasGeometry() {
        return true;
    }

    @Override
    public void forEach(Consumer<Row> consumer, Progress progress) {
        int[] count = {0};
        forEachFeature(file, progress, feature -> consumer.accept(row(++count[0], feature)));
    }

    private Row row(int number, JsonNode feature) {
        if (!feature.isObject()) {
            return Row.faulty(number, new BadInputException("This entry of 'features' is not a Feature object."));
        }
        Map<String, String> cells = new HashMap<>();
        feature.path("properties").forEachEntry((name, value) -> cells.put(name, text(value)));
        if (idIsMember) {
            cells.put("id", text(feature.path("id")));
        }
        try {
            Geometry geometry = feature.hasNonNull("geometry") ? GeoJsonGeometry.read(feature.path("geometry")) : null;
            return new Row(number, cells, geometry, null);
        } catch (BadInputException fault) {
            return Row.faulty(number, fault);
        }
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            // An empty list says "none", where an empty cell would say "unknown".
            return value.isEmpty()
                    ? "none"
                    : value.valueStream().map(GeoJsonRows::text).collect(Collectors.joining(";"));
        }
        if (value.isFloatingPointNumber()) {
            return Check.plain(value.numberValue().doubleValue());
        }
        if (value.isNull() || value.isMissingNode()) {
            return "";
        }
        return value.isString() ? value.asString() : value.toString();
    }

    private static void forEachFeature(SourceFile file, Progress progress, Consumer<JsonNode> consumer) {
        try (JsonParser parser = JSON.createParser(file.text(progress))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException("The file is a JSON list, not GeoJSON. Give a FeatureCollection.");
            }
            readDocument(parser, consumer);
            if (parser.nextToken() != null) {
                throw new BadInputException(
                        "More JSON follows the end of the first object. Give one FeatureCollection.");
            }
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            String where = at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
            String why =
                    String.valueOf(e.getOriginalMessage()).replaceAll("(?s) \\((start marker|for \\w+ starting).*", "");
            throw new BadInputException(
                    "The JSON is malformed or truncated%s: %s.".formatted(where, Texts.name(why)), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void readDocument(JsonParser parser, Consumer<JsonNode> consumer) {
        Map<String, JsonNode> members = new HashMap<>();
        boolean collection = false;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonToken start = parser.nextToken();
            if (name.equals("features") && start == JsonToken.START_ARRAY) {
                collection = true;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    consumer.accept(JSON.readTree(parser));
                }
            } else if (name.equals("elements")) {
                throw new BadInputException("The file is Overpass JSON, which cannot be read. Ask Overpass for XML.");
            } else {
                members.put(name, JSON.readTree(parser));
            }
        }
        JsonNode rest = JSON.createObjectNode().setAll(members);
        if (rest.hasNonNull("crs")) {
            JsonNode crsName = rest.path("crs").path("properties").path("name");
            Degrees.requireWgs84("The file's 'crs'", text(crsName.isString() ? crsName : rest.path("crs")));
        }
        if (!collection && !text(rest.path("type")).equals("Feature")) {
            throw new BadInputException(
                    "The file is JSON with no list of 'features'. Give a GeoJSON FeatureCollection.");
        }
        if (!collection) {
            consumer.accept(rest);
        }
    }
}

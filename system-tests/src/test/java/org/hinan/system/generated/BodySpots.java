package org.hinan.system.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hinan.system.harness.Api;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/** Finds the places in a valid body: each field that its schema allows, given or not, and each cell of a file. */
final class BodySpots {
    /** In the second line of a table, or between the quotes of an XML attribute. */
    private static final Pattern CELL = Pattern.compile("(?<==\")[^\"]+|(?<=^|,)[^,\n<]+(?=,|$)", Pattern.MULTILINE);

    private final JsonNode document;
    private final List<Spot> spots = new ArrayList<>();

    private BodySpots(JsonNode document) {
        this.document = document;
    }

    static List<Spot> of(Call valid, JsonNode schema, JsonNode document) {
        String text = new String(valid.body(), UTF_8);
        BodySpots found = new BodySpots(document);
        List<String> wholes = new ArrayList<>(Oddities.OTHER_TYPES);
        wholes.addAll(List.of("", text.substring(0, text.length() / 2), text + text, "\uFEFF" + text, "\0\0\0" + text));
        found.spots.add(new Spot("the body", wholes, Call::withBody));
        if (text.startsWith("{")) {
            found.visitChildren(JsonPointer.empty(), Api.JSON.readTree(text), found.resolve(schema));
        } else {
            CELL.matcher(text).results().forEach(cell -> found.spots.add(cellSpot(text, cell)));
        }
        return found.spots;
    }

    private static Spot cellSpot(String text, MatchResult cell) {
        return new Spot(
                "'%s' at character %d".formatted(cell.group(), cell.start()),
                Oddities.IN_FILE,
                (call, value) -> call.withBody(text.substring(0, cell.start()) + value + text.substring(cell.end())));
    }

    private JsonNode resolve(JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.path("$ref").asString().substring(1)) : schema;
    }

    private void visit(JsonPointer path, JsonNode value, JsonNode declared) {
        // A field that may be null is a choice of its own schema and null.
        JsonNode given = declared.has("anyOf") ? declared.at("/anyOf/0") : declared;
        JsonNode schema = resolve(given);
        spots.add(new Spot(
                path.toString(),
                schema.path("type").toString(),
                Oddities.OTHER_TYPES,
                (call, odd) -> put(call, path, odd)));
        List<String> values = ofItsOwnType(value, schema, given.path("$ref").asString(""));
        if (!values.isEmpty()) {
            spots.add(new Spot(path.toString(), values, (call, odd) -> put(call, path, odd)));
        }
        visitChildren(path, value, schema);
    }

    private void visitChildren(JsonPointer path, JsonNode value, JsonNode schema) {
        if (value.isArray() && !value.isEmpty()) {
            visit(path.appendIndex(0), value.get(0), schema.path("items"));
        } else if (value.isObject()) {
            Set<String> fields = new LinkedHashSet<>(value.propertyNames());
            fields.addAll(schema.path("properties").propertyNames());
            for (String field : fields) {
                JsonNode own = schema.path("properties").path(field);
                visit(
                        path.appendProperty(field),
                        value.path(field),
                        own.isMissingNode() ? schema.path("additionalProperties") : own);
            }
        }
    }

    /** These get past the parser, and so are the ones that reach the checks and the algorithms. */
    private static List<String> ofItsOwnType(JsonNode value, JsonNode schema, String reference) {
        String type = schema.path("type").toString();
        List<String> values = new ArrayList<>();
        if (reference.endsWith("/Geometry") || value.has("coordinates")) {
            values.addAll(Oddities.GEOMETRIES);
        } else if (reference.endsWith("/Position")
                || (value.size() == 2 && value.path(0).isDouble())) {
            values.addAll(Oddities.POSITIONS);
        } else if (schema.has("enum")) {
            schema.path("enum").forEach(word -> values.add(word.toString()));
        } else if (value.isNumber() || type.contains("number") || type.contains("integer")) {
            values.addAll(Oddities.NUMBERS);
        } else if (value.isString() || type.contains("string")) {
            values.addAll(Oddities.STRINGS);
        } else if (type.contains("boolean")) {
            values.addAll(List.of("true", "false"));
        } else if (value.isArray() && !value.isEmpty()) {
            for (int times : new int[] {0, 1, 2, 200, 5000}) {
                values.add("[" + Oddities.repeated(value.get(0).toString(), times) + "]");
            }
        } else if (value.isObject() && !value.isEmpty()) {
            Oddities.STRINGS.forEach(
                    key -> values.add("{" + key + ":" + value.iterator().next() + "}"));
        }
        return values;
    }

    private static Call put(Call call, JsonPointer path, String value) {
        JsonNode body = Api.JSON.readTree(call.body());
        JsonNode holder = body.at(path.head());
        JsonNode raw = Api.JSON.getNodeFactory().rawValueNode(new RawValue(value));
        if (holder instanceof ObjectNode object) {
            object.set(path.last().getMatchingProperty(), raw);
        } else if (holder instanceof ArrayNode array && !array.isEmpty()) {
            array.set(0, raw);
        }
        return call.withBody(Api.JSON.writeValueAsString(body));
    }
}

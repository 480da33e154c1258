package org.hinan.restoration.request;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.platform.json.Shapes;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A node's id, a position as [lon, lat], or {node or position, name, weight}. It has three JSON forms, so is no record. */
public final class PlaceRequest {
    private static final List<String> FIELDS = List.of("node", "position", "name", "weight");

    private final JsonNode json;
    private final NodeOrPosition at;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    PlaceRequest(JsonNode json) {
        this.json = json;
        for (String field : json.propertyNames()) {
            if (!FIELDS.contains(field)) {
                throw new BadInputException("'%s' is not a known field of a place. Did you mean '%s'?"
                        .formatted(field, Shapes.nearest(field, FIELDS)));
            }
        }
        if (json.isObject() && json.hasNonNull("node") == json.hasNonNull("position")) {
            throw new BadInputException("Give a place either a 'node' or a 'position'.");
        }
        if ((json.hasNonNull("weight") && !json.get("weight").isNumber())
                || (json.hasNonNull("name") && !json.get("name").isString())) {
            throw new BadInputException("A place's 'weight' is a number, and its 'name' is text.");
        }
        at = new NodeOrPosition(json.isObject() ? json.get(json.hasNonNull("node") ? "node" : "position") : json);
        Check.text("name", name(), 500);
        Check.range("weight", weight(), 0, 1e12);
    }

    @JsonValue
    JsonNode json() {
        return json;
    }

    public NodeOrPosition at() {
        return at;
    }

    public @Nullable String name() {
        return json.hasNonNull("name") ? json.get("name").asString() : null;
    }

    public @Nullable Double weight() {
        return json.hasNonNull("weight") ? json.get("weight").numberValue().doubleValue() : null;
    }
}

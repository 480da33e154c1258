package org.hinan.restoration.request;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A node's id as text, or a position as [lon, lat]. It has two JSON forms, so is no record. */
public final class NodeOrPosition {
    private final JsonNode json;
    private final @Nullable Position position;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    NodeOrPosition(JsonNode json) {
        this.json = json;
        boolean pair = json.isArray() && json.size() == 2 && json.valueStream().allMatch(JsonNode::isNumber);
        if (!pair && !json.isString()) {
            throw new BadInputException("Give a node's id as text, or a position as [longitude, latitude].");
        }
        position = pair
                ? new Position(
                        json.get(0).numberValue().doubleValue(),
                        json.get(1).numberValue().doubleValue())
                : null;
    }

    @JsonValue
    JsonNode json() {
        return json;
    }

    public @Nullable Position position() {
        return position;
    }

    /** The node's id, when there is no position. */
    public String id() {
        return json.asString();
    }
}

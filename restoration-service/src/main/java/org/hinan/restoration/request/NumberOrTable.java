package org.hinan.restoration.request;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** One number for everything, or a number by name. It has two JSON forms, so is no record. */
public final class NumberOrTable {
    private final JsonNode json;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    NumberOrTable(JsonNode json) {
        this.json = json;
    }

    public static NumberOrTable of(double number) {
        return new NumberOrTable(JsonNodeFactory.instance.numberNode(number));
    }

    public static NumberOrTable of(Map<String, Double> table) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        table.forEach(object::put);
        return new NumberOrTable(object);
    }

    @JsonValue
    JsonNode json() {
        return json;
    }

    /** Refuses anything but numbers within a range. */
    void check(String field, double least, double most) {
        Map<String, JsonNode> values = new LinkedHashMap<>(json.isObject() ? Map.of() : Map.of(field, json));
        json.properties().forEach(entry -> values.put(field + "." + entry.getKey(), entry.getValue()));
        values.forEach((name, value) -> {
            if (!value.isNumber()) {
                throw new BadInputException(
                        "'%s' is not a number. Give one such as 3, or several by name, as {\"a\": 3}.".formatted(name));
            }
            Check.range(name, value.numberValue(), least, most);
        });
    }

    /** None if it is one number. */
    public Collection<String> names() {
        return json.propertyNames();
    }

    /** Empty if it is a table that lacks the name. */
    public OptionalDouble get(@Nullable String name) {
        JsonNode value = json.isObject() && name != null ? json.path(name) : json;
        return value.isNumber() ? OptionalDouble.of(value.numberValue().doubleValue()) : OptionalDouble.empty();
    }
}

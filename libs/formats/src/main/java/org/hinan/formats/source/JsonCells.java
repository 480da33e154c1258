package org.hinan.formats.source;

import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * The properties of a JSON object as the cells of a row. A property inside another is headed by both names, as in
 * {@code site.capacity}.
 *
 * @param prefixOf given the heading of an object, how those of its properties begin
 * @param decimal writes a number that is not an integer
 */
public record JsonCells(UnaryOperator<String> prefixOf, DoubleFunction<String> decimal) {

    /** Hands over the heading and the text of each cell, in the file's order. */
    public void flatten(JsonNode object, BiConsumer<String, String> cell) {
        flatten("", object, cell);
    }

    private void flatten(String prefix, JsonNode object, BiConsumer<String, String> cell) {
        object.forEachEntry((name, value) -> {
            if (value.isObject()) {
                flatten(prefixOf.apply(prefix + name), value, cell);
            } else {
                cell.accept(prefix + name, text(value));
            }
        });
    }

    public String text(JsonNode value) {
        if (value.isArray()) {
            // An empty list says "none", where an empty cell would say "unknown".
            return value.isEmpty()
                    ? "none"
                    : value.valueStream().map(this::text).collect(Collectors.joining(";"));
        }
        if (value.isFloatingPointNumber()) {
            return decimal.apply(value.numberValue().doubleValue());
        }
        if (value.isNull() || value.isMissingNode()) {
            return "";
        }
        return value.isString() ? value.asString() : value.toString();
    }
}

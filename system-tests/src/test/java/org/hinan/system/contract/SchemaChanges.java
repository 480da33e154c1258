package org.hinan.system.contract;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Compares JSON schemas: a request must take all that it took, and an answer must give all that it gave. */
final class SchemaChanges {
    private static final Set<String> ANY_TYPE =
            Set.of("null", "boolean", "integer", "number", "string", "array", "object");

    /** A change to any other keyword counts as a break, so that one which is not understood cannot slip by. */
    private static final Set<String> UNDERSTOOD = Set.of(
            "type",
            "enum",
            "properties",
            "required",
            "items",
            "additionalProperties",
            "description",
            "example",
            "deprecated");

    /** Which way the values go. */
    enum Use {
        REQUEST,
        ANSWER
    }

    private final Use use;
    private final JsonNode released;
    private final JsonNode current;
    private final Consumer<String> report;
    private final Set<List<JsonNode>> compared = new HashSet<>();

    SchemaChanges(Use use, JsonNode released, JsonNode current, Consumer<String> report) {
        this.use = use;
        this.released = released;
        this.current = current;
        this.report = report;
    }

    static JsonNode resolve(JsonNode document, JsonNode thing) {
        return thing.has("$ref") ? document.at(thing.path("$ref").asString().substring(1)) : thing;
    }

    /** A break in a named schema is reported once, at the first place where it is met. */
    void compare(String place, JsonNode earlier, JsonNode later) {
        if (earlier.findValue("$ref") != null && !compared.add(List.of(earlier, later))) {
            return;
        }
        JsonNode was = plain(released, earlier);
        JsonNode is = plain(current, later);
        if (!(use == Use.REQUEST
                ? typesOf(is).containsAll(typesOf(was))
                : typesOf(was).containsAll(typesOf(is)))) {
            report.accept(place + " has another type: " + is.path("type") + " for " + was.path("type"));
            return;
        }
        compareWords(place, was, is);
        compareFields(place, was, is);
        for (String part : List.of("items", "additionalProperties")) {
            if (was.path(part).isBoolean() || is.path(part).isBoolean()) {
                compareKeyword(place, part, was, is);
            } else if (was.has(part) || is.has(part)) {
                compare(place + "[]", was.path(part), is.path(part));
            }
        }
        Set<String> others = new TreeSet<>(was.propertyNames());
        others.addAll(is.propertyNames());
        others.removeAll(UNDERSTOOD);
        others.forEach(keyword -> compareKeyword(place, keyword, was, is));
    }

    private void compareKeyword(String place, String keyword, JsonNode was, JsonNode is) {
        if (!was.path(keyword).equals(is.path(keyword))) {
            report.accept(place + " has another " + keyword);
        }
    }

    /** An answer may gain words, but loses none, since a program may be waiting for it. */
    private void compareWords(String place, JsonNode was, JsonNode is) {
        Set<String> lost = stringsOf(was.path("enum"));
        lost.removeAll(stringsOf(is.path("enum")));
        if (is.has("enum") && !lost.isEmpty()) {
            report.accept(place + " has lost the words " + lost);
        } else if (is.has("enum") && !was.has("enum") && use == Use.REQUEST) {
            report.accept(place + " takes only some words");
        }
    }

    private void compareFields(String place, JsonNode was, JsonNode is) {
        was.path("properties").forEachEntry((name, field) -> {
            if (is.path("properties").has(name)) {
                compare(place + "." + name, field, is.path("properties").path(name));
            } else {
                report.accept(place + "." + name + " is gone");
            }
        });
        Set<String> changed = stringsOf((use == Use.REQUEST ? is : was).path("required"));
        changed.removeAll(stringsOf((use == Use.REQUEST ? was : is).path("required")));
        changed.forEach(name ->
                report.accept(place + "." + name + (use == Use.REQUEST ? " is newly required" : " may now be absent")));
    }

    /** The schema itself, where it is given by reference, or as a choice of a reference and null. */
    private static JsonNode plain(JsonNode document, JsonNode schema) {
        if (schema.path("anyOf").size() != 2 || !typesOf(schema.at("/anyOf/1")).equals(Set.of("null"))) {
            return resolve(document, schema);
        }
        ObjectNode orNull =
                (ObjectNode) resolve(document, schema.at("/anyOf/0")).deepCopy();
        Set<String> types = typesOf(orNull);
        types.add("null");
        types.forEach(orNull.putArray("type")::add);
        return orNull;
    }

    private static Set<String> typesOf(JsonNode schema) {
        Set<String> types = schema.has("type") ? stringsOf(schema.path("type")) : new TreeSet<>(ANY_TYPE);
        if (types.contains("number")) {
            types.add("integer");
        }
        return types;
    }

    private static Set<String> stringsOf(JsonNode oneOrMany) {
        return (oneOrMany.isString() ? List.of(oneOrMany) : oneOrMany.values())
                .stream()
                        .filter(JsonNode::isString)
                        .map(JsonNode::asString)
                        .collect(Collectors.toCollection(TreeSet::new));
    }
}

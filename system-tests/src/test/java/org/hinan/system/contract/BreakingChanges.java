package org.hinan.system.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hinan.system.harness.Operation;
import tools.jackson.databind.JsonNode;

/**
 * What in a later OpenAPI document would break a program written against an earlier one. The library openapi-diff is not
 * used, since in OpenAPI 3.1 it passes a changed type.
 */
final class BreakingChanges {
    private static final List<String> ROLES = List.of("none", "viewer", "reporter", "planner", "admin");

    private final List<String> found = new ArrayList<>();
    private final JsonNode released;
    private final JsonNode current;
    private final SchemaChanges requests;
    private final SchemaChanges answers;

    private BreakingChanges(JsonNode released, JsonNode current) {
        this.released = released;
        this.current = current;
        requests = new SchemaChanges(SchemaChanges.Use.REQUEST, released, current, found::add);
        answers = new SchemaChanges(SchemaChanges.Use.ANSWER, released, current, found::add);
    }

    static List<String> between(JsonNode released, JsonNode current) {
        BreakingChanges changes = new BreakingChanges(released, current);
        List<Operation> now = Operation.allOf(current);
        for (Operation was : Operation.allOf(released)) {
            now.stream()
                    .filter(is -> is.toString().equals(was.toString()))
                    .findFirst()
                    .ifPresentOrElse(
                            is -> changes.compare(was.toString(), was.description(), is.description()),
                            () -> changes.found.add(was + " is gone"));
        }
        return changes.found;
    }

    private void compare(String call, JsonNode was, JsonNode is) {
        if (!was.path("operationId").equals(is.path("operationId"))) {
            found.add(call + " has another id, which generated clients take for a name");
        }
        boolean otherSignIn = is.has("security") && !is.path("security").equals(was.path("security"));
        if (otherSignIn || rankOf(is) > rankOf(was)) {
            found.add(call + " asks more of its caller");
        }
        compareParameters(call, was.path("parameters"), is.path("parameters"));
        if (isRequired(is.path("requestBody")) && !isRequired(was.path("requestBody"))) {
            found.add(call + " body is newly required");
        }
        compareContent(call + " body", was.path("requestBody"), is.path("requestBody"), requests);
        was.path("responses").forEachEntry((status, answer) -> {
            JsonNode now = SchemaChanges.resolve(current, is.path("responses").path(status));
            if (now.isMissingNode()) {
                found.add(call + " answer " + status + " is gone");
            } else {
                compareAnswer(call + " answer " + status, SchemaChanges.resolve(released, answer), now);
            }
        });
    }

    private void compareAnswer(String place, JsonNode was, JsonNode is) {
        for (String header : was.path("headers").propertyNames()) {
            if (!is.path("headers").has(header)) {
                found.add(place + " header " + header + " is gone");
            }
        }
        compareContent(place, was, is, answers);
    }

    private void compareParameters(String call, JsonNode was, JsonNode is) {
        for (JsonNode parameter : was) {
            String place = call + " parameter " + parameter.path("name").asString();
            twinOf(parameter, is)
                    .ifPresentOrElse(
                            now -> requests.compare(place, parameter.path("schema"), now.path("schema")),
                            () -> found.add(place + " is gone"));
        }
        for (JsonNode parameter : is) {
            if (isRequired(parameter)
                    && twinOf(parameter, was)
                            .filter(BreakingChanges::isRequired)
                            .isEmpty()) {
                found.add(call + " parameter " + parameter.path("name").asString() + " is newly required");
            }
        }
    }

    private void compareContent(String place, JsonNode was, JsonNode is, SchemaChanges schemas) {
        was.path("content").forEachEntry((type, form) -> {
            if (is.path("content").has(type)) {
                schemas.compare(
                        place,
                        form.path("schema"),
                        is.path("content").path(type).path("schema"));
            } else {
                found.add(place + " as " + type + " is gone");
            }
        });
    }

    private static Optional<JsonNode> twinOf(JsonNode parameter, JsonNode others) {
        return others.valueStream()
                .filter(other -> other.path("name").equals(parameter.path("name"))
                        && other.path("in").equals(parameter.path("in")))
                .findFirst();
    }

    /** A role that is not known counts as the highest. */
    private static int rankOf(JsonNode operation) {
        int rank = ROLES.indexOf(operation.path("x-role").asString(""));
        return rank < 0 ? ROLES.size() : rank;
    }

    private static boolean isRequired(JsonNode thing) {
        return thing.path("required").asBoolean(false);
    }
}

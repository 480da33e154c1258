package org.hinan.system.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** One call of the OpenAPI document. */
public record Operation(String method, String template, JsonNode description, JsonNode document) {

    public static List<Operation> allOf(Api api) {
        return allOf(api.get("/openapi.json").expect(200));
    }

    public static List<Operation> allOf(JsonNode document) {
        List<Operation> operations = new ArrayList<>();
        document.path("paths")
                .forEachEntry((template, methods) -> methods.forEachEntry((method, description) -> operations.add(
                        new Operation(method.toUpperCase(Locale.ROOT), template, description, document))));
        return operations;
    }

    public String id() {
        return description.path("operationId").asString();
    }

    /** The examples of its JSON body. */
    public List<JsonNode> requestExamples() {
        return description
                .at("/requestBody/content/application~1json/examples")
                .valueStream()
                .map(example -> example.path("value"))
                .toList();
    }

    @Override
    public String toString() {
        return method + " " + template;
    }
}

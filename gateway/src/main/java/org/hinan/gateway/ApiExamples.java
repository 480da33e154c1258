package org.hinan.gateway;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The examples of the OpenAPI document, which are written for the sample town. In api-examples.json, 'parameters' and
 * 'errors' serve every call, and 'operations' gives a call's own 'parameters', 'requests' and 'answer' by its id.
 */
final class ApiExamples {
    private static final String JSON = "/content/application~1json";

    private final JsonNode examples;

    private ApiExamples(JsonNode examples) {
        this.examples = examples;
    }

    static ApiExamples load() {
        try (InputStream in = new ClassPathResource("api-examples.json").getInputStream()) {
            return new ApiExamples(JsonMapper.shared().readTree(in));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    ObjectNode addTo(ObjectNode document) {
        document.withObject("/components/responses/Problem/content/application~1problem+json")
                .set("examples", examples.path("errors"));
        document.path("paths").forEach(methods -> methods.forEach(this::addToOperation));
        return document;
    }

    private void addToOperation(JsonNode operation) {
        JsonNode own =
                examples.path("operations").path(operation.path("operationId").asString());
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.path("name").asString();
            JsonNode source = own.path("parameters").has(name) ? own : examples;
            put(parameter, "example", source.path("parameters").path(name));
        }
        put(operation.at("/requestBody" + JSON), "examples", own.path("requests"));
        put(operation.at("/responses/200" + JSON), "example", own.path("answer"));
        put(operation.at("/responses/201" + JSON), "example", own.path("answer"));
    }

    private static void put(JsonNode place, String field, JsonNode example) {
        if (place instanceof ObjectNode object && !example.isMissingNode()) {
            object.set(field, example);
        }
    }
}

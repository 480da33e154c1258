package org.hinan.system.contract;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds values against the schemas of a document. It is stricter than they are: a field that they omit is a fault. */
final class Conformance {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final JsonNode schemas;

    Conformance(JsonNode document) {
        schemas = document.at("/components/schemas").deepCopy();
        for (JsonNode schema : schemas) {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        }
    }

    List<String> faults(JsonNode schema, JsonNode value) {
        ObjectNode whole = (ObjectNode) schema.deepCopy();
        whole.putObject("components").set("schemas", schemas);
        return REGISTRY.getSchema(whole).validate(value).stream()
                .map(Object::toString)
                .distinct()
                .limit(10)
                .toList();
    }
}

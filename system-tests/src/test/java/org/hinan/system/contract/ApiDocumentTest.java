package org.hinan.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Operation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class ApiDocumentTest {
    private static final String REWRITE =
            "mvn package -pl system-tests -am -Dtest='ApiDocumentTest#every*' -Dsurefire.failIfNoSpecifiedTests=false -Dhinan.rewrite";

    private static JsonNode document;

    @BeforeAll
    static void readTheCommittedDocument() throws Exception {
        if (Boolean.getBoolean("hinan.rewrite")) {
            Files.writeString(CommittedDocument.FILE, servedBy(Deployment.EMBEDDED));
        }
        document = CommittedDocument.read();
    }

    private static String servedBy(Deployment deployment) throws Exception {
        return CommittedDocument.textOf(
                deployment.suite().anonymous().get("/openapi.json").expect(200));
    }

    @ParameterizedTest
    @EnumSource
    void theServedDocumentIsTheCommittedOne(Deployment deployment) throws Exception {
        List<String> served = servedBy(deployment).lines().toList();
        List<String> committed = Files.readAllLines(CommittedDocument.FILE);

        for (int line = 0; line < Math.max(served.size(), committed.size()); line++) {
            assertThat(line < served.size() ? served.get(line) : "")
                    .as(
                            "Line %d of docs/openapi.json is not as served. Rewrite the file with:%n%s%n",
                            line + 1, REWRITE)
                    .isEqualTo(line < committed.size() ? committed.get(line) : "");
        }
    }

    @Test
    void everyCallParameterAndFieldOfARequestIsDescribed() {
        List<String> bare = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Operation operation : Operation.allOf(document)) {
            if (operation.description().path("summary").asString("").isBlank()) {
                bare.add(operation.toString());
            }
            operation
                    .description()
                    .path("parameters")
                    .valueStream()
                    .filter(ApiDocumentTest::isBare)
                    .forEach(parameter -> bare.add(operation + " " + parameter.path("name")));
            findBareFields(operation.description().path("requestBody"), seen, bare);
        }

        assertThat(seen).contains("#/components/schemas/CrewRequest");
        assertThat(bare).as("what needs a line of Javadoc").isEmpty();
    }

    private static void findBareFields(JsonNode holder, Set<String> seen, List<String> bare) {
        for (String reference : holder.findValuesAsString("$ref")) {
            if (seen.add(reference)) {
                JsonNode schema = document.at(reference.substring(1));
                schema.path("properties").forEachEntry((name, field) -> {
                    if (isBare(field)) {
                        bare.add(reference + " " + name);
                    }
                });
                findBareFields(schema, seen, bare);
            }
        }
    }

    private static boolean isBare(JsonNode thing) {
        return thing.path("description").asString("").isBlank();
    }

    @Test
    void everyJsonBodyHasAnExample() {
        assertThat(Operation.allOf(document))
                .filteredOn(operation ->
                        operation.description().at("/requestBody/content").has("application/json"))
                .isNotEmpty()
                .allSatisfy(operation -> assertThat(operation.requestExamples())
                        .as("requests under '%s' in the gateway's api-examples.json", operation.id())
                        .isNotEmpty());
    }

    @Test
    void everyExampleFitsItsSchema() {
        Conformance conformance = new Conformance(document);
        List<JsonNode> checked = new ArrayList<>();
        for (JsonNode holder : document.findParents("schema")) {
            List<JsonNode> examples = new ArrayList<>(holder.path("examples").findValues("value"));
            holder.optional("example").ifPresent(examples::add);
            for (JsonNode example : examples) {
                assertThat(conformance.faults(holder.path("schema"), example))
                        .as("%s against %s", example, holder.path("schema"))
                        .isEmpty();
                checked.add(example);
            }
        }

        assertThat(checked).filteredOn(JsonNode::isObject).hasSizeGreaterThan(40);
    }

    @Test
    void aWrongExampleWouldBeSeen() {
        JsonNode schema = Api.JSON.readTree("{\"$ref\": \"#/components/schemas/RouteRequest\"}");
        Conformance conformance = new Conformance(document);

        assertThat(List.of("{}", "{\"from\": [1]}", "{\"from\": [1, 2], \"by\": 3}", "{\"from\": [1, 2], \"to\": 3}"))
                .allSatisfy(body -> assertThat(conformance.faults(schema, Api.JSON.readTree(body)))
                        .isNotEmpty());
    }
}

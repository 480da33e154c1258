package org.hinan.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hinan.standalone.sample.SampleTown;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.FullHamlet;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Operation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The running suite takes the document's examples, and answers as its schemas say. */
class ApiExamplesTest {
    /** These make what others need, in this order. */
    private static final List<String> FIRST = List.of("putScenario", "assign", "publish", "register");

    private final List<String> faults = new ArrayList<>();
    private Api api;
    private List<Operation> operations;
    private Conformance conformance;

    @BeforeEach
    void readTheDocument() throws Exception {
        api = Deployment.EMBEDDED.admin();
        operations = Operation.allOf(api);
        conformance = new Conformance(operations.get(0).document());
    }

    @Test
    void everyExampleWorksOnTheSampleTown() {
        String area = copyOfTheSample();
        String plan = "";
        String token = "";
        List<Operation> tried = operations.stream()
                .filter(operation -> !operation.requestExamples().isEmpty() || isAReadWithExamples(operation))
                .sorted(Comparator.comparingInt(ApiExamplesTest::turnOf))
                .toList();
        for (Operation operation : tried) {
            String path = pathOf(operation).replace("/areas/sample", area.replace("/api/v1", ""));
            Api caller = (path.equals(LiveHamlet.ME) ? api.withKey(token) : api).with("Prefer", "wait=60");
            if (operation.method().equals("GET")) {
                check(operation, caller.get(path));
            }
            for (JsonNode example : operation.requestExamples()) {
                String body = example.toString().replace("ASSIGNMENT_ID", plan);
                JsonNode answer = check(operation, caller.send(operation.method(), path, body));
                plan = operation.id().equals("assign") ? answer.at("/result/id").asString() : plan;
                token = answer.path("token").asString(token);
            }
        }

        assertThat(faults).isEmpty();
        assertThat(tried).extracting(Operation::id).contains("findRoute", "getLink", "getTile", "solveRoute");
        api.delete(area).expect(204);
    }

    @Test
    void everyReadAnswersAsItsSchemaSays() {
        FullHamlet town = FullHamlet.load(api);
        for (Operation operation : operations) {
            if (operation.method().equals("GET")) {
                String path = town.fill(operation.template());
                String query = path.endsWith("/my-shelter")
                        ? "?lon=%s&lat=%s".formatted(Hamlet.node('D').toArray())
                        : "";
                check(operation, (path.equals(LiveHamlet.ME) ? api.withKey(town.token()) : api).get(path + query));
            }
        }

        assertThat(faults).isEmpty();
    }

    /** The examples change their town, and other tests read the sample itself. */
    private String copyOfTheSample() {
        SampleTown town = SampleTown.generate(SampleTown.DEFAULT_SEED);
        String area = api.newArea();
        api.result("PUT", area + "/osm", town.osmXml());
        api.result("PUT", area + "/shelters", town.sheltersCsv());
        api.result("PUT", area + "/districts", town.districtsGeoJson());
        api.result("PUT", area + "/people", town.peopleCsv());
        for (JsonNode closure : api.all("/api/v1/areas/sample/closures")) {
            JsonNode fields = closure.path("properties");
            api.post(area + "/closures", Map.of("links", fields.path("links"), "effect", fields.path("effect")))
                    .expect(201);
        }
        return area;
    }

    private static int turnOf(Operation operation) {
        return FIRST.contains(operation.id()) ? FIRST.indexOf(operation.id()) : FIRST.size();
    }

    private static boolean isAReadWithExamples(Operation operation) {
        return operation.method().equals("GET")
                && operation.template().contains("{area}")
                && !pathOf(operation).contains("{");
    }

    /** The path and query that the page at /docs fills in. */
    private static String pathOf(Operation operation) {
        String path = operation.template();
        List<String> query = new ArrayList<>();
        for (JsonNode parameter : operation.description().path("parameters")) {
            if (parameter.has("example")) {
                String name = parameter.path("name").asString();
                String example = parameter.path("example").asString();
                path = path.replace("{" + name + "}", example);
                if (parameter.path("in").asString().equals("query")) {
                    query.add(name + "=" + example);
                }
            }
        }
        return query.isEmpty() ? path : path + "?" + String.join("&", query);
    }

    private JsonNode check(Operation operation, Api.Answer answer) {
        JsonNode promised = operation.description().at("/responses/" + answer.status());
        assertThat(promised.isObject())
                .as(() -> operation + " answered " + answer.text())
                .isTrue();
        if (!promised.path("content").has("application/json")) {
            assertThat(answer.response().body()).as(operation.toString()).isNotEmpty();
            return Api.JSON.missingNode();
        }
        JsonNode body = Api.JSON.readTree(answer.text());
        if (body.has("progress") && !body.path("status").asString().equals("succeeded")) {
            faults.add(operation + " did not succeed: " + body);
        }
        conformance
                .faults(promised.at("/content/application~1json/schema"), body)
                .forEach(fault -> faults.add(operation + ": " + fault));
        return body;
    }
}

package org.hinan.system.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.FullHamlet;
import org.hinan.system.harness.Operation;
import org.hinan.system.harness.RunningSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/**
 * Takes a valid request for every call in the OpenAPI document, and puts odd values in each of its places.
 *
 * <p>By default each place gets one, drawn by a seed. {@code -Dhinan.generated.share=1} tries them all, {@code .seed} draws
 * others, {@code .on=EMBEDDED} changes the database, and {@code .only} is a pattern for the operations' ids.
 */
class GeneratedRequestsTest {
    private static final double SHARE = Double.parseDouble(System.getProperty("hinan.generated.share", "0.015"));
    private static final long SEED = Long.getLong("hinan.generated.seed", 1);
    private static final String ONLY = System.getProperty("hinan.generated.only", ".*");
    private static final int COMBINATIONS = (int) Math.ceil(60 * SHARE);

    /** They work on whatever an odd request has stored. */
    private static final List<String> READERS = List.of(
            "getArea", "listLinks", "getTile", "listClosures", "findRoute", "getCoverage", "listRooms", "getMyShelter");

    private static final List<String> PLANNERS =
            List.of("assign", "simulate", "planDistricts", "restore", "estimateIsolation", "estimate");

    private Api api;
    private String key;
    private List<Operation> operations;
    private FullHamlet town;
    private ValidCalls valid;

    @TestFactory
    Stream<DynamicTest> noRequestGetsA500OrHangsAWorker() throws Exception {
        RunningSuite suite = Deployment.valueOf(System.getProperty("hinan.generated.on", "SPLIT"))
                .suite();
        api = suite.admin();
        key = suite.adminKey();
        operations = Operation.allOf(api);
        assertThat(operations).hasSizeGreaterThan(90);
        loadTown();
        return operations.stream()
                .filter(operation -> operation.id().matches(ONLY))
                .sorted(Comparator.comparingInt(GeneratedRequestsTest::turnOf))
                .map(operation -> dynamicTest(operation.toString(), () -> vary(operation)));
    }

    private void loadTown() throws Exception {
        town = FullHamlet.load(api);
        JsonNode spare = api.post("/api/v1/keys", Map.of("name", "spare", "role", "viewer"))
                .expect(201);
        town.ids().put("keys", spare.path("id").asString());
        valid = new ValidCalls(town, key);
    }

    /** Calls that leave the town as it is go first, and those that take it apart go last, from its parts to itself. */
    private static int turnOf(Operation operation) {
        return switch (operation.method()) {
            case "GET" -> 0;
            case "DELETE" ->
                1000 - operation.template().length() + (operation.template().contains("{area}") ? 100 : 0);
            default -> (changesTheTown(operation) ? 2 : 1) + (isUpload(operation) ? 1 : 0);
        };
    }

    private static boolean isUpload(Operation operation) {
        return operation.description().at("/requestBody/content").has("application/octet-stream");
    }

    private static boolean changesTheTown(Operation operation) {
        return operation.method().matches("PUT|PATCH")
                || isUpload(operation)
                || operation.template().endsWith("/closures");
    }

    private void vary(Operation operation) throws Exception {
        Judge judge = new Judge(api, operation.document());
        List<Call> calls = valid.of(operation);
        for (int index = 0; index < calls.size(); index++) {
            Call call = calls.get(index);
            String label = "%s #%d".formatted(operation, index);
            Random random = new Random(SEED + label.hashCode());
            Campaign campaign = new Campaign(judge, call, label, random, (sent, answer, what) -> {
                if (changesTheTown(operation) && !Arrays.equals(sent.body(), call.body())) {
                    workOnWhatWasStored(judge, operation, random, what);
                }
                undo(judge, operation, sent, answer, what);
            });
            campaign.requireValid();
            List<Spot> spots = new ArrayList<>(index == 0 ? ParameterSpots.of(operation, town) : List.of());
            if (call.body().length > 0) {
                JsonNode schema = operation.description().at("/requestBody/content/application~1json/schema");
                spots.addAll(BodySpots.of(call, schema, operation.document()));
            }
            for (Spot spot : spots) {
                campaign.vary(spot, SHARE);
            }
            campaign.combine(COMBINATIONS);
            if (operation.method().equals("PUT") || operation.id().equals("reportShelter")) {
                campaign.requireValid();
            }
        }
        assertThat(judge.faults()).as("with seed %d, of %s", SEED, judge).isEmpty();
    }

    private void workOnWhatWasStored(Judge judge, Operation writer, Random random, String label)
            throws InterruptedException {
        boolean plan = isUpload(writer) || writer.id().equals("putScenario");
        for (Operation next : operations) {
            boolean suits = READERS.contains(next.id()) || (plan && PLANNERS.contains(next.id()));
            if (suits && random.nextDouble() < 0.05 + 0.25 * SHARE) {
                judge.send(valid.of(next).get(0), next + " after " + label);
            }
        }
    }

    /** Removes an area or a scenario of an odd name, and lifts a closure, so that the next request finds the town usable. */
    private void undo(Judge judge, Operation operation, Call sent, String answer, String label)
            throws InterruptedException {
        String path = null;
        if (operation.id().matches("putArea|putScenario") && !sent.path().equals(town.fill(operation.template()))) {
            path = sent.path();
        } else if (operation.id().matches("reportClosure|addWhatIf")) {
            path = sent.path() + "/" + Api.JSON.readTree(answer).path("id").asString();
        }
        if (path != null) {
            judge.send(
                    new Call("DELETE", path, Map.of(), Map.of("Authorization", "Bearer " + key), new byte[0]),
                    "DELETE after " + label);
        }
    }
}

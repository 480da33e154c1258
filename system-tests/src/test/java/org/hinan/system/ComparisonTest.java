package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Comparisons on the town drawn in {@link Hamlet}, with too few places in the east for both the pair and the family. */
class ComparisonTest {

    private static final String COMPARISONS = "/scenarios/default/comparisons";

    @ParameterizedTest
    @EnumSource
    void everyMethodHasItsRowsAndItsPlanCanBePublished(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = SimulationTest.tightHamlet(api);
        JsonNode result = api.result("POST", area + COMPARISONS, Map.of("riskPenalty", 1));
        List<JsonNode> rows = result.path("rows").valueStream().toList();
        assertThat(rows).hasSize(2 + 5 * 5);
        assertThat(rows.stream().map(row -> row.path("method").asString()).distinct())
                .containsExactly(
                        "nearest", "random", "greedy-straight", "greedy", "optimal", "fair", "congestion-aware");
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.path("arrived").asInt()
                                + row.path("stranded").asInt())
                        .isEqualTo(6));
        JsonNode best = rows.get(rows.size() - 5);
        // The family walks 350 m, where it walked 300 m to a full shelter and 650 m on from there.
        assertThat(best.path("cut").asDouble()).isCloseTo(1 - 350.0 / 950, within(0.01));
        api.put(area + "/published", Map.of("assignment", best.path("assignment")))
                .expect(200);

        String path = "/api/v1/comparisons/" + result.path("id").asString();
        assertThat(api.get(path).expect(200)).isEqualTo(result);
        assertThat(api.all(area + "/comparisons")).containsExactly(result);
        assertThat(api.with("Accept", "text/csv").get(path + "/rows").text())
                .hasLineCount(1 + rows.size())
                .contains("method,compliance,meanTime", "greedy-straight,0.8,");
        api.delete(area).expect(204);
        api.get(path).problem(404);
    }

    @ParameterizedTest
    @EnumSource
    void aRowIsWhatASimulationOfItsPlanGives(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = "/api/v1/areas/sample";
        Map<String, Object> crowd = Map.of("speedSpread", 0.2, "seed", 7, "speedModel", "weidmann");
        Map<String, Object> request = new HashMap<>(crowd);
        request.putAll(Map.of("methods", List.of("congestion-aware"), "compliances", List.of(0.5)));
        JsonNode rows = api.result("POST", area + COMPARISONS, request).path("rows");
        assertThat(rows).hasSize(2);

        Map<String, Object> again = new HashMap<>(crowd);
        again.putAll(Map.of("assignment", rows.at("/1/assignment"), "compliance", 0.5));
        JsonNode simulation = api.result("POST", area + "/scenarios/default/simulations", again);
        for (String field : List.of("meanTime", "stdDevTime", "maxTime", "turnedAway", "curve")) {
            assertThat(simulation.path(field)).as(field).isEqualTo(rows.path(1).path(field));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aComparisonThatFailsStoresNoPlan(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        assertThat(api.post(area + COMPARISONS, Map.of("compliances", List.of(1, 80)))
                        .problem(400))
                .contains("'compliances[1]' is 80");
        assertThat(api.post(area + COMPARISONS, "{\"compliances\": [null]}").problem(400))
                .contains("compliances");
        assertThat(api.post(area + COMPARISONS, Map.of("methods", List.of("best")))
                        .problem(400))
                .contains("greedy-straight");
        assertThat(api.job("POST", area + COMPARISONS, Map.of("timeLimit", 1e-9))
                        .at("/error/detail")
                        .asString())
                .contains("Raise 'timeLimit'");
        assertThat(api.all(area + "/assignments")).isEmpty();
    }
}

package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hinan.network.testing.SharedFiles;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SolverTest {

    private static JsonNode expected(String name) {
        return Api.JSON.readTree(SharedFiles.get("cases/expected.json")).path(name);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 9, 10})
    void theExactRouteIsThePublishedOptimum(int number) throws Exception {
        String name = "route/rcsp" + number + ".json";
        JsonNode request = Api.JSON.readTree(SharedFiles.get("cases/" + name));

        JsonNode result = Deployment.EMBEDDED.admin().result("POST", "/api/v1/solvers/route", request);

        assertThat(result.at("/route/risk").asDouble())
                .isEqualTo(expected(name).path("risk").asDouble());
        assertThat(result.at("/route/length").asDouble())
                .isLessThanOrEqualTo(request.path("maxLength").asDouble());
        assertThat(result.path("optimal").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"greedy, 75, 30, false", "optimal, 70, 25, true", "fair, 70, 25, true"})
    void thePapersTableIsAssigned(String method, double total, double longest, boolean optimal) throws Exception {
        String table =
                "{\"times\": [[40,10,20],[30,15,15],[25,20,40],[20,25,10],[null,null,null]], \"capacities\": [2,1,1], \"method\": \"%s\"}";

        JsonNode result =
                Deployment.EMBEDDED.admin().result("POST", "/api/v1/solvers/assignment", table.formatted(method));

        assertThat(result.path("totalTime").asDouble()).isEqualTo(total);
        assertThat(result.path("maxTime").asDouble()).isEqualTo(longest);
        assertThat(result.path("optimal").asBoolean()).isEqualTo(optimal);
        assertThat(result.at("/shelterOf/4").isNull()).isTrue();
        assertThat(result.path("unassigned").asInt()).isEqualTo(1);
    }

    @Test
    void anOptimalPlanMovesWhoeverLosesLeast() throws Exception {
        // In Hamlet, with room for one party at E: greedy seats the nearer, and sends the other on a long walk to F.
        Api api = Deployment.EMBEDDED.admin();
        String area = Hamlet.load(api);
        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv("lon,lat,capacity", Hamlet.cells('E') + ",1", Hamlet.cells('F') + ",1"));
        api.result(
                "PUT",
                area + "/people",
                Hamlet.csv("lon,lat,speed", Hamlet.cells('B') + ",2", Hamlet.cells('C') + ",1"));
        String plans = area + "/scenarios/default/assignments";

        JsonNode optimal = api.result("POST", plans, Map.of("method", "optimal"));

        assertThat(api.result("POST", plans, Map.of("method", "greedy"))
                        .path("meanTime")
                        .asDouble())
                .isCloseTo((100 / 2.0 + 610) / 2, within(0.1));
        assertThat(optimal.path("meanTime").asDouble()).isCloseTo((550 / 2.0 + 160) / 2, within(0.1));
        assertThat(optimal.path("optimal").asBoolean()).isTrue();
        assertThat(api.result("POST", plans, Map.of("method", "fair", "timeLimit", 1e-9))
                        .path("warnings")
                        .toString())
                .contains("time limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ga", "monte-carlo"})
    void aRestorationSearchRepairsEverySiteAndRepeatsForItsSeed(String method) throws Exception {
        String name = "restoration/fifteen-towns.json";
        ObjectNode request = ((ObjectNode) Api.JSON.readTree(SharedFiles.get("cases/" + name)))
                .put("method", method)
                .put("seed", 7);

        JsonNode result = Deployment.EMBEDDED.admin().result("POST", "/api/v1/solvers/restoration", request);

        double optimum = expected(name).path("objective").asDouble();
        assertThat(result.path("objective").asDouble()).isBetween(optimum - 1e-5, 1.5 * optimum);
        assertThat(result.path("schedule")).hasSameSizeAs(request.path("damage"));
        assertThat(result.path("optimal").asBoolean()).isFalse();
        JsonNode again = Deployment.SPLIT.admin().result("POST", "/api/v1/solvers/restoration", request);
        assertThat(again.asObject().remove(List.of("createdAt")).toString())
                .isEqualTo(result.asObject().remove(List.of("createdAt")).toString());
    }
}

package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hinan.network.testing.SharedFiles;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.junit.jupiter.params.ParameterizedTest;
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

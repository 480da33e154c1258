package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Scenarios, explanations and corrections. The town is drawn in {@link Hamlet}. */
class RiskTest {

    /** Each house falls with probability 0.5 at 6.4, and must throw debris 4 + 2 - 0.75 m of its 6 m. */
    private static final double ONE_HOUSE = 0.5 * (1 - 5.25 / 6);

    private static JsonNode link(Api api, String scenario, String id) {
        return api.get(scenario + "/links/" + id).expect(200).path("properties");
    }

    @ParameterizedTest
    @EnumSource
    void aLinksRiskIsExplainedAndComparedBetweenScenarios(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        String strong = area + "/scenarios/strong";
        api.result("PUT", strong, Map.of("model", "probability", "intensity", 6.4));
        assertThat(api.result("PUT", area + "/scenarios/weak", Map.of("model", "probability", "intensity", "５強"))
                        .path("intensity")
                        .asDouble())
                .isEqualTo(5.25);

        assertThat(link(api, strong, "AB").path("blockProbability").asDouble())
                .isCloseTo(1 - Math.pow(1 - ONE_HOUSE, 3), within(1e-4));
        assertThat(api.all(strong + "/links/AB/buildings")).hasSize(3).allSatisfy(house -> {
            assertThat(house.at("/properties/distance").asDouble()).isCloseTo(4, within(0.01));
            assertThat(house.at("/properties/collapseProbability").asDouble()).isEqualTo(0.5);
            assertThat(house.at("/properties/blockProbability").asDouble()).isCloseTo(ONE_HOUSE, within(1e-4));
        });
        assertThat(api.get(strong + "/differences/weak")
                        .expect(200)
                        .path("safer")
                        .asInt())
                .isEqualTo(1);
        assertThat(api.all(strong + "/differences/weak/links"))
                .singleElement()
                .matches(change -> change.at("/properties/riskChange").asDouble() < -0.19);
        assertThat(api.get(strong + "/differences/default")
                        .expect(200)
                        .path("safer")
                        .isNull())
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void ownCurvesAndIntensityPolygonsAreUsed(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String scenario = Hamlet.load(api) + "/scenarios/own";
        Map<String, Object> zones = Map.of(
                "type",
                "FeatureCollection",
                "features",
                List.of(
                        Hamlet.feature(Map.of("intensity", 5), Hamlet.box(0, 0, 80, 50)),
                        Hamlet.feature(Map.of("intensity", 0), Hamlet.box(80, 0, 200, 50))));

        api.result(
                "PUT",
                scenario,
                Map.of(
                        "model",
                        "probability",
                        "intensity",
                        zones,
                        "curves",
                        List.of(Map.of("structure", "wood", "lambda", 5, "zeta", 0.3))));

        assertThat(link(api, scenario, "AB").path("blockProbability").asDouble())
                .isCloseTo(ONE_HOUSE, within(1e-4));
        assertThat(api.put(scenario, Map.of("intensity", 6)).problem(400)).contains("probability");
        assertThat(api.put(scenario, Map.of("model", "probability", "intensity", "6"))
                        .problem(422))
                .contains("6弱");
    }

    @ParameterizedTest
    @EnumSource
    void correctionsGiveWhatAWholeRecomputationGives(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        String scenario = area + "/scenarios/quake";
        Map<String, Object> parameters = Map.of("model", "probability", "intensity", 6.4);
        api.result("PUT", scenario, parameters);

        JsonNode taller = api.send(
                        "PATCH", area + "/buildings/house-100", Map.of("storeys", 20, "structure", "non-wood"))
                .expect(200);
        api.send("PATCH", area + "/links/AB", Map.of("width", 2.5)).expect(200);

        assertThat(Api.strings(taller.path("recomputed"))).containsExactly("AB", "CD");
        assertThat(link(api, area + "/scenarios/default", "AB")
                        .path("debrisCount")
                        .asInt())
                .isEqualTo(2);
        assertThat(link(api, scenario, "CD").path("risk").asDouble()).isPositive();
        assertThat(link(api, scenario, "AB").path("width").asDouble()).isEqualTo(2.5);
        List<JsonNode> amended = api.all(scenario + "/links");
        api.result("PUT", scenario, parameters);
        assertThat(api.all(scenario + "/links")).isEqualTo(amended);
    }

    @ParameterizedTest
    @EnumSource
    void aDrawnClosureIsStoredListedKeptAcrossImportsAndLifted(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);

        JsonNode fire = api.post(area + "/closures", Map.of("geometry", Hamlet.box(80, -10, 120, 10), "reason", "fire"))
                .expect(201);
        api.result("PUT", area + "/roads", Hamlet.roads("new-"));

        JsonNode listed = api.all(area + "/closures").get(0);
        assertThat(listed.at("/geometry/type").asString()).isEqualTo("Polygon");
        assertThat(Api.strings(listed.at("/properties/links"))).containsExactly("new-AB");
        assertThat(listed.at("/properties/length").asDouble()).isCloseTo(40, within(0.01));
        api.delete(area + "/closures/" + fire.path("id").asString()).expect(204);
        assertThat(link(api, area + "/scenarios/default", "new-AB")
                        .path("closed")
                        .asBoolean())
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aLinkWhoseIdHoldsASlashCanBeAskedFor(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = api.newArea();
        api.result("PUT", area + "/roads", Hamlet.roads("way/"));

        assertThat(link(api, area + "/scenarios/default", "way%2FAB").path("id").asString())
                .isEqualTo("way/AB");
    }

    @Test
    void aSecondReplicaSeesAClosureInItsVeryNextAnswer() throws Exception {
        RunningSuite first = Deployment.SPLIT.suite();
        String area = Hamlet.load(first.admin());
        String scenario = area + "/scenarios/default";
        try (RunningSuite second = new RunningSuite(Scratch.folder(), first.database()).awaitReady()) {
            assertThat(link(second.admin(), scenario, "AB").path("closed").asBoolean())
                    .isFalse();

            first.admin()
                    .post(
                            area + "/closures",
                            Map.of("geometry", Map.of("type", "Point", "coordinates", Hamlet.point(30, 2))))
                    .expect(201);

            assertThat(link(second.admin(), scenario, "AB").path("closed").asBoolean())
                    .isTrue();
        }
    }
}

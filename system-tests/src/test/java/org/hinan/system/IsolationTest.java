package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Stream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Isolation over HTTP. The town is drawn in {@link Hamlet}. */
class IsolationTest {

    /** Each house falls with probability 0.5 at 6.4, and must throw debris 4 + 2 - 0.75 m of its 6 m. */
    private static final double ONE_HOUSE = 0.5 * (1 - 5.25 / 6);

    private static final Map<String, Object> STRONG = Map.of("model", "probability", "intensity", 6.4);

    @ParameterizedTest
    @EnumSource
    void aFamilyWithOneWayOutNeedsAllThreeHousesToStand(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        String scenario = area + "/scenarios/strong";
        api.result("PUT", scenario, STRONG);
        api.result(
                "PUT",
                area + "/districts",
                Hamlet.collection(Stream.of(Hamlet.feature(
                        Map.of("id", "west", "name", "West", "population", 4), Hamlet.box(-20, -20, 20, 20)))));
        assertThat(api.result("POST", scenario + "/isolation", "{}")
                        .at("/cutOff/value")
                        .asDouble())
                .isZero();

        api.post(scenario + "/closures", "{\"links\": [\"AF\", \"CD\"]}").expect(201);
        Map<String, Object> request = Map.of("samples", 50_000, "seed", 3);
        JsonNode result = api.result("POST", scenario + "/isolation", request);

        double anyOfThree = 1 - Math.pow(1 - ONE_HOUSE, 3);
        assertThat(result.path("persons").asInt()).isEqualTo(6);
        assertThat(result.at("/cutOff/value").asDouble()).isCloseTo(4 * anyOfThree, within(0.03));
        assertThat(result.at("/districts/0/share/value").asDouble()).isCloseTo(anyOfThree, within(0.008));
        assertThat(result.at("/buildings/0/id").asString()).isEqualTo("house-60");
        assertThat(result.at("/buildings/0/status").asString()).isEqualTo("connected");
        assertThat(result.at("/buildings/0/probability").asDouble())
                .isCloseTo(1 - Math.pow(1 - ONE_HOUSE, 2), within(0.008));
        assertThat(result.path("retrofit").valueStream())
                .hasSize(3)
                .allSatisfy(gain -> assertThat(gain.path("personsFreed").asDouble())
                        .isCloseTo(4 * ONE_HOUSE * Math.pow(1 - ONE_HOUSE, 2), within(0.02)));
        assertThat(api.result("POST", scenario + "/isolation", request)).isEqualTo(result);
    }

    @Test
    void aDistrictBeyondTheMapIsNotPassedOffAsSafe() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = Hamlet.load(api);
        api.result("PUT", area + "/scenarios/strong", STRONG);
        JsonNode imported = api.result(
                "PUT",
                area + "/districts",
                Hamlet.collection(Stream.of(
                        Hamlet.feature(Map.of("id", "west", "population", 4), Hamlet.box(-20, -20, 20, 20)),
                        Hamlet.feature(Map.of("id", "far", "population", 900), Hamlet.box(3000, 0, 3100, 100)))));

        JsonNode result = api.result("POST", area + "/scenarios/strong/isolation", "{}");

        assertThat(imported.path("warnings").toString()).contains("box around the area's roads holds 1 of the 2");
        assertThat(result.at("/districts/1/share").isNull()).isTrue();
        assertThat(result.path("warnings").toString()).contains("1 of the 2 districts have nobody");
    }

    @Test
    void whatCannotBeAnsweredIsRefusedBeforeAnyJobStarts() throws Exception {
        Api api = Deployment.SPLIT.admin();
        String area = Hamlet.load(api);
        String empty = api.newArea() + "/scenarios/default";
        api.result("PUT", empty, STRONG);

        assertThat(api.post(area + "/scenarios/default/isolation", "{}").problem(422))
                .contains("probability model");
        assertThat(api.post(empty + "/isolation", "{}").problem(422)).contains("no roads");
        assertThat(api.post(empty + "/isolation", Map.of("samples", 100_001)).problem(422))
                .contains("samples", "100000");
    }
}

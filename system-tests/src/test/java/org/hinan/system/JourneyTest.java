package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hinan.network.testing.SharedFiles;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.RunningSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** From a town's files to all four answers, on both databases. */
class JourneyTest {

    @ParameterizedTest
    @EnumSource
    void theSampleTownGivesAllFourAnswers(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        JsonNode area = api.get("/api/v1/areas/sample").expect(200);

        assertThat(area.path("fictional").asBoolean()).isTrue();
        assertFourAnswers(api, "/api/v1/areas/sample");
    }

    @ParameterizedTest
    @EnumSource
    void aRealExtractAloneGivesAllFourAnswers(Deployment deployment) throws Exception {
        byte[] extract = Files.readAllBytes(SharedFiles.get("data/shinjuku/shinjuku.osm"));
        Api api = deployment.admin();
        String area = api.newArea();

        api.result("PUT", area + "/osm", extract);
        JsonNode estimates =
                api.result("POST", area + "/estimates", Map.of("shelters", true, "capacities", true, "people", true));

        assertThat(estimates.path("persons").asInt()).isBetween(5_000, 60_000);
        assertThat(api.all(area + "/shelters")).isNotEmpty().allSatisfy(shelter -> {
            assertThat(Api.strings(shelter.at("/properties/assumed"))).contains("shelter", "capacity");
            assertThat(shelter.at("/properties/capacity").asInt()).isPositive();
        });
        assertThat(api.get(area).expect(200).path("attribution").asString()).contains("OpenStreetMap");
        assertFourAnswers(api, area);
    }

    private static void assertFourAnswers(Api api, String area) {
        String scenario = area + "/scenarios/default";
        JsonNode counts = api.get(area).expect(200).path("counts");
        List<JsonNode> links = api.all(scenario + "/links?limit=700");
        assertThat(links).hasSize(counts.path("links").asInt());
        JsonNode riskiest = links.stream()
                .filter(link -> link.at("/properties/drivable").asBoolean()
                        && !link.at("/properties/closed").asBoolean())
                .max(Comparator.comparingDouble(
                        link -> link.at("/properties/risk").asDouble()))
                .orElseThrow();
        assertThat(riskiest.at("/properties/debrisCount").asInt()).isGreaterThan(3);
        JsonNode start = riskiest.at("/geometry/coordinates/0");

        JsonNode routes = api.post(scenario + "/routes", Map.of("from", start)).expect(200);
        assertThat(routes.path("optimal").asBoolean()).isTrue();
        assertThat(routes.at("/route/risk").asDouble())
                .isLessThanOrEqualTo(routes.at("/shortest/risk").asDouble());
        assertThat(routes.at("/route/length").asDouble())
                .isLessThanOrEqualTo(1.4 * routes.at("/shortest/length").asDouble() + 0.01);

        JsonNode plan = api.result("POST", scenario + "/assignments", Map.of("method", "greedy", "riskPenalty", 5));
        assertThat(plan.path("assigned").asInt()).isPositive();
        assertThat(plan.path("assigned").asInt() + plan.path("unassigned").asInt())
                .isEqualTo(counts.path("persons").asInt());
        assertThat(plan.path("shelters"))
                .allMatch(shelter -> shelter.path("assigned").asInt()
                        <= shelter.path("capacity").asInt());

        api.put(area + "/published", Map.of("assignment", plan.path("id"), "confirm", List.of("estimates")))
                .expect(200);
        JsonNode seat = api.all("/api/v1/assignments/" + plan.path("id").asString() + "/people").stream()
                .filter(party -> party.hasNonNull("shelter"))
                .findFirst()
                .orElseThrow();
        JsonNode instruction = new Api(api.port(), Map.of())
                .get(area.replace("/v1/", "/v1/public/") + "/my-shelter?lon=" + seat.path("lon") + "&lat="
                        + seat.path("lat"))
                .expect(200);
        assertThat(instruction.at("/shelter/id")).isEqualTo(seat.path("shelter"));
        assertThat(instruction.at("/route/risk").asDouble())
                .isEqualTo(seat.path("risk").asDouble());

        Map<String, Object> damage =
                Map.of("link", riskiest.path("id"), "effect", "closed", "repairDays", Map.of("a", 4));
        JsonNode repairs = api.result(
                "POST",
                scenario + "/restorations",
                Map.of("crews", List.of(Map.of("id", "a")), "damage", List.of(damage), "method", "ga"));
        assertThat(repairs.at("/schedule/0/link")).isEqualTo(riskiest.path("id"));
        assertThat(repairs.path("makespan").asDouble()).isEqualTo(4);
    }

    @Test
    void theSplitSuiteIsFiveProcesses() throws Exception {
        assertThat(Deployment.SPLIT.suite().applications().stream()
                        .map(RunningSuite.Application::pid)
                        .distinct())
                .hasSize(5)
                .allMatch(pid -> ProcessHandle.of(pid).isPresent());
    }
}

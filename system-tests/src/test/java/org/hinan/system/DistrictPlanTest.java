package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/**
 * The {@link Hamlet} in three districts and a park.
 *
 * <pre>
 *   D-----------C
 *   |  centre   | park
 *   A-----------B------E   "centre" has 8 residents, and "edge", around E, has 2
 *   |  lane                "lane" has 6
 *   F
 * </pre>
 */
class DistrictPlanTest {
    private static String load(Api api) {
        String area = Hamlet.load(api);
        api.result("PUT", area + "/districts", districts());
        return area;
    }

    private static byte[] districts() {
        return Hamlet.collection(Stream.of(
                district("centre", "=Centre", 8, Hamlet.box(-30, -50, 210, 50)),
                district("edge", "Edge", 2, Hamlet.box(210, -50, 330, 20)),
                district("lane", "Lane", 6, Hamlet.box(-30, -370, 30, -50)),
                district("park", "Park", 0, Hamlet.box(-30, 50, 210, 90)),
                district("hills", "Hills", 40, Hamlet.box(2000, 0, 2500, 500))));
    }

    private static Map<String, Object> district(String id, String name, int population, Map<String, Object> outline) {
        return Hamlet.feature(Map.of("id", id, "name", name, "population", population), outline);
    }

    private static JsonNode plan(Api api, String area, Map<String, Object> request) {
        return api.result("POST", area + "/scenarios/default/district-plans", request);
    }

    private static JsonNode instruction(Api api, String area, double east, double north) {
        List<Double> at = Hamlet.point(east, north);
        return api.get(area.replace("/areas/", "/public/areas/") + "/my-shelter?lon=" + at.get(0) + "&lat=" + at.get(1))
                .expect(200);
    }

    @ParameterizedTest
    @EnumSource
    void anAreaIsPlannedExportedAndPublishedByDistrict(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = load(api);
        Map<String, String> today = Map.of("centre", "south", "edge", "east", "lane", "south", "hills", "gone");

        JsonNode plan = plan(api, area, Map.of("maxDistance", 600, "maxLoadRatio", 2, "samples", 5, "ownPlan", today));

        // All east, or a cut on either side of the centre. The edge is too far from the south.
        assertThat(plan.path("count").asString()).isEqualTo("3");
        assertThat(plan.path("optimal").asBoolean()).isTrue();
        assertThat(plan.path("samples")).hasSize(5);
        assertThat(plan.path("front")).hasSize(1);
        JsonNode best = plan.at("/front/0");
        assertThat(best.path("totalDistance").asDouble()).isCloseTo(210 + 30 + 140, within(0.5));
        assertThat(best.path("meanWalk").asDouble()).isCloseTo((8 * 210 + 2 * 30 + 6 * 140) / 16.0, within(0.2));
        assertThat(best.path("loadStdDev").asDouble()).isCloseTo(0.2, within(1e-9));
        assertThat(best.at("/loads/east").asInt()).isEqualTo(10);
        assertThat(plan.at("/ownPlan/valid").asBoolean()).isTrue();
        assertThat(plan.at("/ownPlan/spareDistance").asDouble()).isCloseTo(440 - 210, within(0.5));
        assertThat(plan.at("/survey/leftOut").findValuesAsString("reason"))
                .containsExactly("no-residents", "beyond-roads");

        String stored = "/api/v1/district-plans/" + plan.path("id").asString();
        assertThat(api.get(stored).expect(200)).isEqualTo(plan);
        assertThat(api.all(area + "/district-plans")).hasSize(1);
        assertThat(api.all(stored + "/front/0").stream()
                        .map(row -> row.at("/properties/shelter").asString("none")))
                .containsExactly("east", "east", "south", "none", "none");
        assertThat(api.with("Accept", "text/csv").get(stored + "/front/0").text())
                .contains("centre,'=Centre,8,east,East Hall,210");
        assertThat(api.get(stored + "/front/1").problem(422)).contains("0 to 0");

        Map<String, Object> choice =
                new HashMap<>(Map.of("districtPlan", plan.path("id").asString(), "index", 0));
        assertThat(api.put(area + "/published", choice).problem(422)).contains("ignores-risk");
        choice.put("confirm", List.of("ignores-risk"));
        api.put(area + "/published", choice).expect(200);
        assertThat(api.get(area + "/published").expect(200).path("index").asInt(-1))
                .isZero();
        // South is the nearer from both points, but the first lies in the centre.
        assertThat(instruction(api, area, 0, -45).at("/shelter/id").asString()).isEqualTo("east");
        assertThat(instruction(api, area, 0, -55).at("/shelter/id").asString()).isEqualTo("south");
        assertThat(instruction(api, area, 150, 60).path("warnings").toString()).contains("no shelter of its own");

        api.result(
                "PUT",
                area + "/districts",
                Hamlet.collection(Stream.of(district("all", "All", 1, Hamlet.box(-30, -400, 400, 90)))));
        assertThat(api.get(stored).expect(200).path("stale").asBoolean()).isTrue();
        assertThat(instruction(api, area, 0, -45).at("/shelter/id").asString()).isEqualTo("east");
        assertThat(instruction(api, area, 0, -45).path("stale").asBoolean()).isTrue();
        assertThat(api.put(area + "/published", choice)
                        .expect(200)
                        .path("warnings")
                        .toString())
                .contains("old borders");
        api.send("PATCH", area + "/shelters/east", Map.of("status", "closed")).expect(200);
        assertThat(instruction(api, area, 0, -45).at("/shelter/id").asString()).isEqualTo("south");
        api.delete(area).expect(204);
        api.get(stored).problem(404);
    }

    @Test
    void aWardWithNoValidPlanIsToldWhyAndWhatWouldDo() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = load(api);

        JsonNode none =
                plan(api, area, Map.of("maxDistance", 600, "maxLoadRatio", 1.2, "pins", Map.of("centre", "south")));

        assertThat(none.path("count").asString()).isEqualTo("0");
        assertThat(none.at("/causes/0/detail").asString()).contains("pinned", "14 persons", "'South Park' (south)");
        assertThat(none.at("/remedies/0/maxLoadRatio").asDouble()).isEqualTo(1.4);
        assertThat(api.put(
                                area + "/published",
                                Map.of("districtPlan", none.path("id").asString(), "index", 0))
                        .problem(422))
                .contains("no plan on its front");
        assertThat(plan(api, area, Map.of("forbid", List.of(Map.of("district", "centre", "shelter", "east"))))
                        .at("/front/0/shelterOf/centre")
                        .asString())
                .isEqualTo("south");
    }

    @Test
    void theSampleTownNeedsNoParameter() throws Exception {
        Api api = Deployment.EMBEDDED.admin();

        JsonNode exact = plan(api, "/api/v1/areas/sample", Map.of());
        JsonNode swarm = plan(api, "/api/v1/areas/sample", Map.of("method", "pso"));

        assertThat(exact.path("optimal").asBoolean()).isTrue();
        assertThat(exact.path("front").size()).isGreaterThan(1);
        assertThat(exact.path("assumptions").toString()).contains("maxDistance was not given");
        assertThat(swarm.path("count").isNull()).isTrue();
        assertThat(swarm.path("optimal").asBoolean()).isFalse();
        assertThat(swarm.path("front")).isNotEmpty();
    }

    @Test
    void theSolverRefusesBadTablesByName() throws Exception {
        Api api = Deployment.SPLIT.admin();
        String good = """
                {"districts": [{"id": "a", "population": 5}, {"id": "b", "population": 5}],
                 "shelters": [{"id": "s", "capacity": 5}, {"id": "t", "capacity": 5}],
                 "distances": [[1, 2], [1, 3]], "crosses": [[[], []], [[], []]]}""";
        String path = "/api/v1/solvers/districts";

        assertThat(api.result("POST", path, good).path("count").asString()).isEqualTo("4");
        assertThat(api.post(path, good.replace("]]]}", "]]], \"samples\": -1}")).problem(400))
                .contains("samples");
        assertThat(api.post(path, good.replace("[1, 3]", "[1]")).problem(422)).contains("distances[1]");
        assertThat(api.post(path, good.replace("[[[], []]", "[[[\"c\"], []]")).problem(422))
                .contains("crosses[0]", "'c'");
        assertThat(api.post(path, good.replace("\"b\"", "\"a\"")).problem(422)).contains("twice");
        assertThat(api.post(path, good.replace("\"capacity\": 5", "\"capacity\": 0"))
                        .problem(422))
                .contains("shelters[0].capacity");
        assertThat(api.post(path, good.replace("]]]}", "]]], \"ownPlan\": {\"a\": \"s\"}}"))
                        .problem(422))
                .contains("no shelter for b");
    }
}

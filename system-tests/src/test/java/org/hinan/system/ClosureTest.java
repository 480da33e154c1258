package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.Eventually;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** One closure, four readers. The town is drawn in {@link Hamlet}. */
class ClosureTest {

    private static final Map<String, Object> A_TO_E =
            Map.of("from", Hamlet.node('A'), "to", Hamlet.node('E'), "maxDetour", 1.5);
    private static final Map<String, Object> ONE_CREW = Map.of("crews", List.of(Map.of("id", "a")), "method", "ga");

    @ParameterizedTest
    @EnumSource
    void closingALinkChangesTheRouteThePlanAndTheSchedule(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String scenario = Hamlet.load(api) + "/scenarios/default";
        JsonNode before = api.post(scenario + "/routes", A_TO_E).expect(200);
        assertThat(Api.strings(before.at("/shortest/links"))).containsExactly("AB", "BE");
        assertThat(before.at("/shortest/risk").asDouble()).isEqualTo(3);
        assertThat(before.at("/route/length").asDouble()).isCloseTo(420, within(0.1));
        assertThat(before.at("/route/risk").asDouble()).isZero();
        assertThat(familyShelter(api, scenario)).isEqualTo("east");
        assertThat(api.result("POST", scenario + "/restorations", ONE_CREW).path("schedule"))
                .isEmpty();

        JsonNode closure = api.post(scenario + "/closures", Map.of("links", List.of("AB"), "repairDays", 5))
                .expect(201);

        assertThat(Api.strings(
                        api.post(scenario + "/routes", A_TO_E).expect(200).at("/shortest/links")))
                .containsExactly("DA", "CD", "BC", "BE");
        assertThat(familyShelter(api, scenario)).isEqualTo("south");
        JsonNode repair =
                api.result("POST", scenario + "/restorations", ONE_CREW).at("/schedule/0");
        assertThat(repair.path("link").asString()).isEqualTo("AB");
        assertThat(repair.path("end").asDouble()).isEqualTo(5);
        assertThat(closedLinks(api, scenario)).containsExactly("AB");

        api.delete(scenario + "/closures/" + closure.path("id").asString()).expect(204);
        assertThat(familyShelter(api, scenario)).isEqualTo("east");
    }

    @ParameterizedTest
    @EnumSource
    void aWhatIfStaysInItsScenarioAndAReportReachesEveryoneAtOnce(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        String scenario = area + "/scenarios/default";
        api.result("PUT", area + "/scenarios/other", Map.of("model", "count"));
        JsonNode plan = api.result("POST", scenario + "/assignments", Map.of("method", "greedy"));
        assertThat(api.put(area + "/published", Map.of("assignment", plan.path("id")))
                        .problem(422))
                .contains("ignores-risk");
        assertThat(myShelter(api, area).problem(404)).contains("No evacuation plan is published");
        api.put(
                        area + "/published",
                        Map.of("assignment", plan.path("id"), "confirm", List.of("ignores-risk"), "drill", true))
                .expect(200);

        api.post(scenario + "/closures", Map.of("links", List.of("AB"))).expect(201);
        assertThat(closedLinks(api, area + "/scenarios/other")).isEmpty();
        assertThat(Api.strings(myShelter(api, area).expect(200).at("/route/links")))
                .containsExactly("AB", "BE");

        JsonNode report = api.post(area + "/closures", Map.of("links", List.of("AB", "CD")))
                .expect(201);
        assertThat(closedLinks(api, area + "/scenarios/other")).containsExactly("AB", "CD");
        JsonNode instruction = myShelter(api, area).expect(200);
        assertThat(instruction.at("/shelter/id").asString()).isEqualTo("south");
        assertThat(instruction.path("drill").asBoolean()).isTrue();
        assertThat(instruction.at("/warnings/0").asString()).contains("cut off");
        assertThat(api.delete(scenario + "/closures/" + report.path("id").asString())
                        .problem(404))
                .contains("a real report");
    }

    @ParameterizedTest
    @EnumSource
    void aLineOrAZoneOverABridgeOfTheSampleTownClosesThatBridgeAlone(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = api.newArea();
        api.result(
                "PUT",
                area + "/roads",
                api.get("/api/v1/areas/sample/scenarios/default/links?limit=100000")
                        .response()
                        .body());
        List<Double> west = List.of(140.6047, 34.20555);
        List<Double> east = List.of(140.6056, 34.20555);
        List<List<Double>> ring = List.of(west, east, List.of(140.6052, 34.20556), west);

        for (Map<String, Object> drawn : List.of(
                Map.of("type", "LineString", "coordinates", List.of(west, east)),
                Map.of("type", "Polygon", "coordinates", List.of(ring)))) {
            Map<String, Object> request = Map.of("geometry", drawn);
            JsonNode preview =
                    api.post("/api/v1/areas/sample/closures/preview", request).expect(200);
            assertThat(preview.path("closes").findValuesAsString("link")).containsExactly("4-0");
            assertThat(preview.at("/closes/0/level").asString()).isEqualTo("bridge");
            assertThat(preview.path("spares")).isEmpty();
            assertThat(Api.strings(
                            api.post(area + "/closures", request).expect(201).path("links")))
                    .containsExactly("4-0");
        }
        assertThat(api.all("/api/v1/areas/sample/closures"))
                .noneMatch(
                        closure -> Api.strings(closure.at("/properties/links")).contains("4-0"));
        assertThat(api.post(area + "/closures/preview", Map.of("geometry", Hamlet.box(0, 0, 9, 9)))
                        .expect(200)
                        .path("closes"))
                .isEmpty();
    }

    @Test
    void aDrawingThatWasStoredWithItsBridgeOpenIsPlacedAnew() throws Exception {
        Api api = Deployment.SPLIT.admin();
        String area = api.newArea();
        DrawnMap river = new DrawnMap()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('C', 100, 40)
                .street("AB")
                .street("BC", "bridge=yes");
        api.result("PUT", area + "/osm", river.xml());
        String id = api.post(area + "/closures", Map.of("links", List.of("1-0")))
                .expect(201)
                .path("id")
                .asString();
        List<Double> west = Hamlet.point(60, 8);
        List<Double> east = Hamlet.point(140, 8);

        // Release 1.0.0 stored a line across the bridge like this, as closing the bank.
        try (Connection database = Deployment.SPLIT.suite().database().connect();
                PreparedStatement update = database.prepareStatement(
                        "update closure set extent = 'STREET_LEVEL', geometry = st_geomfromtext(?, 4326) where id = ?")) {
            update.setString(
                    1, "LINESTRING (%s %s, %s %s)".formatted(west.get(0), west.get(1), east.get(0), east.get(1)));
            update.setString(2, id);
            update.executeUpdate();
        }

        Eventually.holds(
                "the bridge is closed in place of the bank",
                () -> closedLinks(api, area + "/scenarios/default").equals(List.of("2-0")));
    }

    @ParameterizedTest
    @EnumSource
    void aClosureKeepsItsPlaceWhenTheRoadsAreImportedAgainUnderOtherIds(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        api.post(area + "/closures", Map.of("links", List.of("BC"))).expect(201);

        api.result("PUT", area + "/roads", Hamlet.roads("new-"));

        assertThat(closedLinks(api, area + "/scenarios/default")).containsExactly("new-BC");
    }

    private static Api.Answer myShelter(Api api, String area) {
        return new Api(api.port(), Map.of())
                .post(area.replace("/v1/", "/v1/public/") + "/my-shelter", Map.of("position", Hamlet.node('A')));
    }

    private static String familyShelter(Api api, String scenario) {
        JsonNode plan = api.result("POST", scenario + "/assignments", Map.of("method", "greedy"));
        return api.all("/api/v1/assignments/" + plan.path("id").asString() + "/people")
                .get(0)
                .path("shelter")
                .asString();
    }

    private static List<String> closedLinks(Api api, String scenario) {
        return api.all(scenario + "/links").stream()
                .filter(link -> link.at("/properties/closed").asBoolean())
                .map(link -> link.path("id").asString())
                .toList();
    }
}

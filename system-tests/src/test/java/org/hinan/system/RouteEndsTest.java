package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.system.harness.Hamlet.cells;
import static org.hinan.system.harness.Hamlet.point;

import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** Where a route starts, which shelter it ends at, and how it gets to the door. */
@Execution(ExecutionMode.CONCURRENT)
class RouteEndsTest {

    private static final String COLUMNS = "id,name,lon,lat,capacity,welfare";

    private Api api;
    private LiveHamlet town;

    @BeforeEach
    void makeArea() throws Exception {
        api = Deployment.EMBEDDED.admin();
        town = new LiveHamlet(api, new Api(api.port(), Map.of()), api.newArea());
    }

    //  W-------H-------E
    // -400     0      400
    private static DrawnMap street() {
        return new DrawnMap()
                .node('W', -400, 0)
                .node('H', 0, 0)
                .node('E', 400, 0)
                .street("WHE");
    }

    private void load(DrawnMap map, String... shelters) {
        api.result("PUT", town.area() + "/osm", map.xml());
        town.load("shelters", COLUMNS, String.join("\n", shelters));
    }

    private static String shelter(String id, double east, double north, boolean welfare) {
        return "%s,%s,%s,10,%s".formatted(id, id, cells(east, north), welfare);
    }

    private Api.Answer ask(Map<String, Object> request) {
        return api.post(town.area() + "/scenarios/default/routes", request);
    }

    private JsonNode fromHome(String field, Object value) {
        return ask(Map.of("from", point(0, 0), field, value)).expect(200);
    }

    private void closeAt(double east, double north) {
        api.post(
                        town.area() + "/closures",
                        Map.of("geometry", Map.of("type", "Point", "coordinates", point(east, north))))
                .expect(201);
    }

    @Test
    void aWelfareShelterIsOnlyForThoseWithNeedsWhoPassANearerOneForIt() {
        load(street(), shelter("home", -100, 0, true), shelter("hall", 200, 0, false));

        assertThat(fromHome("needs", false).at("/route/shelter/id").asString()).isEqualTo("hall");
        JsonNode withNeeds = ask(Map.of("from", point(190, 0), "needs", true)).expect(200);
        assertThat(withNeeds.at("/route/shelter/id").asString()).isEqualTo("home");
        assertThat(withNeeds.at("/route/shelter/welfare").asBoolean()).isTrue();
        assertThat(withNeeds.path("warnings").toString()).doesNotContain("welfare");
    }

    @Test
    void thoseWithNeedsWhoCanReachNoWelfareShelterGoToAnotherAndAreToldSo() {
        load(street(), shelter("home", -100, 0, true), shelter("hall", 200, 0, false));
        closeAt(-50, 0);

        JsonNode answer = fromHome("needs", true);

        assertThat(answer.at("/route/shelter/id").asString()).isEqualTo("hall");
        assertThat(answer.path("warnings").toString()).contains("No welfare shelter");
    }

    @Test
    void thePublicIsRefusedWhereEveryShelterIsAWelfareOne() {
        load(street(), shelter("home", -100, 0, true));

        assertThat(ask(Map.of("from", point(0, 0))).problem(422)).contains("kept for people with needs");
    }

    @Test
    void theLastStretchCountsInTheLengthTheTimeAndTheChoiceAndIsSaid() {
        load(street(), shelter("field", 100, 220, false), shelter("hall", -300, 0, false));
        assertThat(fromHome("profile", "walk").at("/route/shelter/id").asString())
                .isEqualTo("hall");

        JsonNode route = ask(Map.of("from", point(50, 0))).expect(200).path("route");

        assertThat(route.at("/shelter/id").asString()).isEqualTo("field");
        assertThat(route.path("offRoad").asDouble()).isCloseTo(220, within(0.1));
        assertThat(route.path("length").asDouble()).isCloseTo(270, within(0.1));
        assertThat(route.path("duration").asDouble()).isCloseTo(270 / 1.1, within(1.0));
        assertThat(route.at("/steps/1/instruction").asString()).contains("220 m further, to the north");
        assertThat(Api.strings(route.at("/steps/1/flags"))).containsExactly("off-road");
        assertThat(route.path("steps").findValuesAsString("bearing")).containsExactly("90", "0");
    }

    @Test
    void aWheelchairIsNotSentToAShelterThatOnlyStepsLeadTo() {
        DrawnMap map = street().node('T', 0, 40).way("HT", "highway=steps");
        load(map, shelter("shrine", 0, 40, false), shelter("hall", 300, 0, false));

        assertThat(fromHome("profile", "walk").at("/route/shelter/id").asString())
                .isEqualTo("shrine");
        assertThat(fromHome("profile", "wheelchair").at("/route/shelter/id").asString())
                .isEqualTo("hall");
        load(map, shelter("shrine", 0, 40, false));
        assertThat(ask(Map.of("from", point(0, 0), "profile", "wheelchair")).problem(422))
                .contains("by wheelchair");
    }

    @Test
    void nobodyFordsARiverForAShelterThatIsOnlyNearer() {
        load(
                street().node('f', 0, 30, "ford=yes").node('N', 0, 60).way("HfN", "highway=path"),
                shelter("over", 0, 60, false),
                shelter("hall", 300, 0, false));

        assertThat(fromHome("needs", false).path("alternatives").findValuesAsString("id"))
                .containsOnly("hall");
        closeAt(150, 0);
        JsonNode answer = fromHome("needs", false);
        assertThat(answer.at("/route/shelter/id").asString()).isEqualTo("over");
        assertThat(answer.path("warnings").toString()).contains("crosses a ford");
        assertThat(Api.strings(answer.at("/route/steps/0/flags"))).containsExactly("ford");
    }

    @Test
    void aPlanAndItsPhonesTakeAFordOnlyOnceTheWayRoundIsClosed() {
        load(
                street().node('N', 0, 60)
                        .node('M', 400, 60)
                        .way("HN", "highway=path", "ford=yes")
                        .street("EMN"),
                shelter("over", 0, 60, false));
        town.load("people", "id,lon,lat", "walker," + cells(-50, 0));
        town.publish(town.plan(Map.of("method", "optimal")));
        Map<String, Object> here = Map.of("position", point(-50, 0));

        assertThat(town.ask(here).at("/route/length").asDouble()).isCloseTo(910, within(1.0));
        closeAt(200, 0);
        JsonNode answer = town.ask(here);
        assertThat(answer.at("/route/length").asDouble()).isCloseTo(110, within(1.0));
        assertThat(answer.path("warnings").toString()).contains("crosses a ford");
    }

    @Test
    void aWalkerBeyondARailwayStartsOnTheirOwnSide() {
        load(
                street().node('N', -400, 100)
                        .node('M', 400, 100)
                        .street("EMN")
                        .node('r', -500, 20)
                        .node('s', 390, 20)
                        .way("rs", "railway=rail"),
                shelter("hall", 0, 0, false));

        assertThat(ask(Map.of("from", point(0, 35)))
                        .expect(200)
                        .at("/route/length")
                        .asDouble())
                .isCloseTo(900, within(1.0));
    }

    @Test
    void aWalkerOnABridgeTurnsBackFromAClosureAhead() {
        load(
                street().node('N', 0, 80)
                        .node('M', 400, 80)
                        .street("HN", "bridge=yes")
                        .street("EMN"),
                shelter("over", 10, 80, false));
        api.post(town.area() + "/closures", Map.of("geometry", Hamlet.box(-5, 68, 5, 72), "allLevels", true))
                .expect(201);

        for (List<Double> position : List.of(point(0, 55), point(6, 58))) {
            JsonNode route = ask(Map.of("from", position)).expect(200).path("route");
            assertThat(route.path("length").asDouble()).isBetween(920.0, 930.0);
            assertThat(route.at("/steps/0/bearing").asInt()).isEqualTo(180);
        }
    }
}

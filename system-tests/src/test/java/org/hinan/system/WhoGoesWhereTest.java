package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.system.harness.Hamlet.cells;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Plans and phones heed a party's profile and needs, and count a shelter's room by one rule. */
class WhoGoesWhereTest {
    private static final List<Double> A = Hamlet.node('A');

    /**
     * <pre>
     *   N---M          y = 1000
     *   |   |
     * B-H===A          H to A is 125 m of steps, and B is 195 m from H
     * </pre>
     */
    private static LiveHamlet withSteps(String... people) throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        LiveHamlet town = new LiveHamlet(api, new Api(api.port(), Map.of()), api.newArea());
        DrawnMap map = new DrawnMap()
                .node('H', 0, 0)
                .node('A', 125, 0)
                .node('B', -195, 0)
                .node('N', 0, 1000)
                .node('M', 125, 1000)
                .way("HA", "highway=steps")
                .street("HB")
                .street("HNMA");
        api.result("PUT", town.area() + "/osm", map.xml());
        town.load(
                "shelters",
                "id,name,lon,lat,capacity",
                "a,A," + cells(125, 0) + ",10",
                "b,B," + cells(-195, 0) + ",10");
        town.load("people", people);
        return town;
    }

    /** The hamlet, with a welfare shelter of three places at D, which is the nearest to A. */
    private static LiveHamlet withCareHome(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.load(
                "shelters",
                "id,name,lon,lat,capacity,welfare",
                "east,East Hall," + cells('E') + ",10,false",
                "south,South Park," + cells('F') + ",10,false",
                "care,Care Home," + cells('D') + ",3,true");
        return town;
    }

    private static List<String> seats(LiveHamlet town, String plan) {
        return town.admin().all("/api/v1/assignments/" + plan + "/people").stream()
                .map(seat -> seat.path("person").asString() + " " + seat.path("size") + " "
                        + seat.path("shelter").asString("-"))
                .toList();
    }

    private static JsonNode stored(LiveHamlet town, String plan) {
        return town.admin().get("/api/v1/assignments/" + plan).expect(200);
    }

    private static JsonNode simulate(LiveHamlet town, Map<String, Object> request) {
        return town.admin().result("POST", town.area() + "/scenarios/default/simulations", request);
    }

    private static String told(LiveHamlet town, Map<String, Object> request) {
        return town.ask(request).at("/shelter/id").asString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"greedy", "optimal", "fair", "congestion-aware"})
    void aWheelchairIsPlannedOnItsOwnStreets(String method) throws Exception {
        LiveHamlet town = withSteps(
                "id,lon,lat,profile", "walker," + cells(0, 0) + ",walk", "chair," + cells(0, 0) + ",wheelchair");
        String plan = town.plan(Map.of("method", method));
        town.publish(plan);

        assertThat(seats(town, plan)).containsExactly("walker 1 a", "chair 1 b");
        assertThat(simulate(town, Map.of("assignment", plan)).path("shelters").findValuesAsString("arrived"))
                .containsExactly("1", "1");
        assertThat(told(town, Map.of("position", A))).isEqualTo("a");
        assertThat(told(town, Map.of("position", A, "profile", "wheelchair"))).isEqualTo("b");
        JsonNode named = town.ask(Map.of("position", A, "person", "chair"));
        assertThat(named.at("/route/length").asDouble()).isCloseTo(195, within(1.0));
        assertThat(named.at("/route/duration").asDouble()).isCloseTo(195 / 0.9, within(1.0));
    }

    @Test
    void aWheelchairThatThePlanDoesNotKnowIsNotSentTheLongWayRoundAndAReplanKeepsItSo() throws Exception {
        LiveHamlet town = withSteps("id,lon,lat", "walker," + cells(0, 0));
        town.publish(town.plan(Map.of("method", "optimal")));

        JsonNode answer = town.ask(Map.of("position", A, "profile", "wheelchair"));
        assertThat(answer.at("/shelter/id").asString()).isEqualTo("b");
        assertThat(answer.path("warnings").toString()).contains("a long way round by wheelchair");

        LiveHamlet.Phone chair = town.register(Map.of("position", A, "profile", "wheelchair"));
        assertThat(town.publish(town.plan(Map.of("method", "optimal", "people", "registered")))
                        .path("moved")
                        .asInt())
                .isZero();
        assertThat(chair.now().at("/shelter/id").asString()).isEqualTo("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"greedy", "optimal", "fair", "congestion-aware"})
    void onlyPartiesWithNeedsGetAWelfareShelterAndTheyHaveFirstCall(String method) throws Exception {
        LiveHamlet town = withCareHome(Deployment.EMBEDDED);
        town.load(
                "people",
                "id,lon,lat,size,needs",
                "family," + cells('D') + ",2,false",
                "frail," + cells('E') + ",3,true",
                "late," + cells('E') + ",4,true");
        String plan = town.plan(Map.of("method", method));

        assertThat(seats(town, plan)).containsExactly("family 2 east", "frail 3 care", "late 4 east");
        assertThat(stored(town, plan).path("warnings").toString())
                .contains("1 of 2 parties with needs go to an ordinary shelter");
        assertThat(simulate(town, Map.of("assignment", plan)).path("shelters").findValuesAsString("arrived"))
                .containsExactly("6", "0", "3");
    }

    @ParameterizedTest
    @EnumSource
    void phonesKeepAWelfareShelterForThoseWithNeeds(Deployment deployment) throws Exception {
        LiveHamlet town = withCareHome(deployment);
        town.publish(town.plan(Map.of()));

        assertThat(told(town, Map.of("position", Hamlet.node('D')))).isEqualTo("east");
        assertThat(town.ask(Map.of("position", A, "heading", "care"))
                        .path("change")
                        .asString())
                .isEqualTo("welfare");
        assertThat(town.ask(Map.of("position", Hamlet.node('E'), "needs", true))
                        .at("/shelter/welfare")
                        .asBoolean())
                .isTrue();

        LiveHamlet.Phone frail = town.register(Map.of("position", A, "needs", true, "size", 3));
        assertThat(LiveHamlet.brief(frail.now())).isEqualTo("care held: DA");
        assertThat(town.publish(town.plan(Map.of("people", "registered")))
                        .path("moved")
                        .asInt())
                .isZero();
        JsonNode next = town.ask(Map.of("position", A, "needs", true));
        assertThat(next.at("/shelter/id").asString()).isEqualTo("east");
        assertThat(next.path("warnings").toString()).contains("This is not a welfare shelter");

        frail.api().delete(LiveHamlet.ME);
        Stream.of("east", "south").forEach(shelter -> town.report(shelter, "status", "full"));
        assertThat(LiveHamlet.brief(town.myShelter(A))).isEqualTo("east full: AB BE");
    }

    @Test
    void aDistrictIsNeverGivenAWelfareShelterButItsResidentsWithNeedsAre() throws Exception {
        LiveHamlet town = withCareHome(Deployment.EMBEDDED);
        town.admin()
                .result(
                        "PUT",
                        town.area() + "/districts",
                        Hamlet.collection(Stream.of(
                                Hamlet.feature(Map.of("id", "all", "population", 3), Hamlet.box(-30, -30, 320, 90)))));
        JsonNode plan = town.admin().result("POST", town.area() + "/scenarios/default/district-plans", Map.of());
        town.admin()
                .put(
                        town.area() + "/published",
                        Map.of(
                                "districtPlan",
                                plan.path("id").asString(),
                                "index",
                                0,
                                "confirm",
                                List.of("ignores-risk")))
                .expect(200);

        assertThat(plan.at("/survey/shelters").findValuesAsString("id")).containsExactly("east", "south");
        assertThat(told(town, Map.of("position", A))).isEqualTo("east");
        assertThat(told(town, Map.of("position", A, "needs", true))).isEqualTo("care");
    }

    @Test
    void plansAndSimulationsCountRoomAsPhonesDo() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        town.report("east", "capacity", 4820);
        town.report("east", "occupancy", 4820);
        town.report("south", "occupancy", 5);
        String plan = town.plan(Map.of("method", "greedy", "capacityFactor", 2));
        town.publish(plan);

        assertThat(town.rooms()).containsExactly("east 4820+0, 0 left", "south 5+0, 15 left");
        assertThat(stored(town, plan).path("shelters").findValuesAsString("capacity"))
                .containsExactly("0", "15");
        assertThat(seats(town, plan)).containsExactly("family 4 south", "pair 2 south");
        assertThat(simulate(town, Map.of("capacityFactor", 2)).path("shelters").findValuesAsString("capacity"))
                .containsExactly("0", "15");

        town.report("south", "occupancy", 11);
        assertThat(simulate(town, Map.of("assignment", plan)).path("shelters").findValuesAsString("capacity"))
                .containsExactly("0", "15");
    }

    @ParameterizedTest
    @ValueSource(strings = {"greedy", "optimal", "fair", "congestion-aware"})
    void aRowOfThousandsSplitsAmongShelters(String method) throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        town.load("people", "id,lon,lat,size", "stadium," + cells('A') + ",5000");
        String plan = town.plan(Map.of("method", method, "capacityFactor", 240));

        assertThat(stored(town, plan).path("shelters").findValuesAsString("assigned"))
                .containsExactly("2400", "2400");
        assertThat(seats(town, plan))
                .contains("stadium 2400 south", "stadium 200 -")
                .hasSizeLessThan(6);
        JsonNode simulation = simulate(town, Map.of("assignment", plan));
        assertThat(simulation.path("arrived").asInt()).isEqualTo(4800);
        assertThat(simulation.path("warnings").toString()).doesNotContain("match no");
        assertThat(town.publish(plan).path("warnings").toString()).contains("no room for 200 of 5000 persons");
    }

    @Test
    void aPhoneIsNotSentOnAnotherPartysLongDetour() throws Exception {
        LiveHamlet town = withSteps(Stream.concat(
                        Stream.of("id,lon,lat,size"),
                        IntStream.range(0, 200).mapToObj(party -> "p" + party + "," + cells(0, 0) + ",50"))
                .toArray(String[]::new));
        town.load("shelters", "id,name,lon,lat,capacity", "a,A," + cells(125, 0) + ",10000");
        String plan = town.plan(Map.of("method", "congestion-aware"));
        town.publish(plan);

        assertThat(stored(town, plan).path("meanTime").asDouble())
                .as("the plan gains by sending some the long way")
                .isLessThan(simulate(town, Map.of()).path("meanTime").asDouble());
        assertThat(IntStream.range(0, 200)
                        .mapToDouble(party -> town.ask(Map.of("position", A, "person", "phone-" + party))
                                .at("/route/length")
                                .asDouble())
                        .max()
                        .orElseThrow())
                .isCloseTo(125, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"greedy", "optimal", "fair", "congestion-aware"})
    void aFordIsCrossedOnlyForWantOfRoom(String method) throws Exception {
        LiveHamlet town = withSteps("id,lon,lat,size", "near," + cells(-50, 0) + ",10", "next," + cells(0, 0) + ",1");
        DrawnMap map = new DrawnMap()
                .node('B', -195, 0)
                .node('H', 0, 0)
                .node('F', 20, 0)
                .node('A', 125, 0)
                .street("BH")
                .street("HF", "ford=yes")
                .street("FA");
        town.admin().result("PUT", town.area() + "/osm", map.xml());
        assertThat(seats(town, town.plan(Map.of("method", method, "capacityFactor", 2))))
                .containsExactly("near 10 b", "next 1 b");

        String plan = town.plan(Map.of("method", method));
        town.publish(plan);
        assertThat(seats(town, plan)).containsExactly("near 10 b", "next 1 a");
        assertThat(stored(town, plan).path("maxTime").asDouble()).isLessThan(200);
        assertThat(told(town, Map.of("position", A))).isEqualTo("b");
        town.report("b", "occupancy", 10);
        assertThat(told(town, Map.of("position", A))).isEqualTo("a");
    }

    @Test
    void theStretchFromTheRoadToAShelterCountsInPlansAndOnPhones() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        town.load(
                "shelters",
                "id,name,lon,lat,capacity",
                "field,Field," + cells(0, 310) + ",10",
                "east,East Hall," + cells(300, -5) + ",10");
        String plan = town.plan(Map.of("method", "optimal"));
        town.publish(plan);

        assertThat(seats(town, plan)).contains("family 4 east");
        JsonNode route = town.ask(Map.of("position", A, "heading", "field")).path("route");
        assertThat(route.path("length").asDouble()).isCloseTo(310, within(1.0));
        assertThat(route.path("offRoad").asDouble()).isCloseTo(250, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"people", "capacities"})
    void aPlanOnEstimatesIsPublishedOnlyOnPurpose(String estimated) throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        LiveHamlet town = new LiveHamlet(api, api, api.newArea());
        api.result("PUT", town.area() + "/roads", Hamlet.roads(""));
        api.result(
                "PUT",
                town.area() + "/buildings",
                Hamlet.collection(Stream.of(Hamlet.feature(Map.of("storeys", 2), Hamlet.box(50, 4, 60, 14)))));
        town.load(
                "shelters",
                "id,name,lon,lat,capacity",
                "east,East Hall," + cells('E') + (estimated.equals("people") ? ",10" : ","));
        if (estimated.equals("capacities")) {
            town.load("people", "lon,lat", cells('A'));
        }
        town.admin().result("POST", town.area() + "/estimates", Map.of());
        String plan = town.plan(Map.of("riskPenalty", 10));

        assertThat(town.admin()
                        .put(town.area() + "/published", Map.of("assignment", plan))
                        .problem(422))
                .contains("rests on estimated", "\"estimates\"");
        JsonNode published = town.admin()
                .put(town.area() + "/published", Map.of("assignment", plan, "confirm", List.of("estimates")))
                .expect(200);
        assertThat(published.path("warnings").toString()).contains("only assumed to be fit for its hazard");
    }
}

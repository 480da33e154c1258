package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Simulations of the town drawn in {@link Hamlet}, whose streets are 4 m wide. Its people walk at 1.1 m/s. */
class SimulationTest {

    private static final String SIMULATIONS = "/scenarios/default/simulations";

    private static JsonNode simulate(Api api, String area, Map<String, Object> request) {
        return api.result("POST", area + SIMULATIONS, request);
    }

    private static String plan(Api api, String area, Map<String, Object> request) {
        return api.result("POST", area + "/scenarios/default/assignments", request)
                .path("id")
                .asString();
    }

    /** The hamlet with four places in the east, so that the pair there leaves no room for the family. */
    static String tightHamlet(Api api) {
        String area = Hamlet.load(api);
        shelters(api, area, "east," + Hamlet.cells('E') + ",4", "south," + Hamlet.cells('F') + ",10");
        return area;
    }

    private static void shelters(Api api, String area, String... rows) {
        api.result("PUT", area + "/shelters", Hamlet.csv("id,lon,lat,capacity", String.join("\n", rows)));
    }

    private static void people(Api api, String area, String... rows) {
        api.result("PUT", area + "/people", Hamlet.csv("id,lon,lat,size,speed", String.join("\n", rows)));
    }

    @ParameterizedTest
    @EnumSource
    void aPlanSparesTheFamilyAWalkToAFullShelter(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = tightHamlet(api);
        JsonNode nearest = simulate(api, area, Map.of());
        assertThat(nearest.path("maxTime").asDouble()).isCloseTo((300 + 650) / 1.1, within(2.0));
        assertThat(nearest.path("meanTime").asDouble()).isCloseTo((300 + 650) / 1.1 * 4 / 6, within(2.0));
        assertThat(nearest.path("turnedAway").asInt()).isEqualTo(4);
        assertThat(nearest.path("arrived").asInt()).isEqualTo(6);
        assertThat(nearest.path("curve")
                        .valueStream()
                        .map(point -> point.path("share").asDouble()))
                .isSorted()
                .contains(0.333333)
                .endsWith(1.0);

        String plan = plan(api, area, Map.of("method", "optimal"));
        JsonNode planned = simulate(api, area, Map.of("assignment", plan));
        assertThat(planned.path("maxTime").asDouble()).isCloseTo(350 / 1.1, within(1.0));
        assertThat(planned.path("turnedAway").asInt()).isZero();
        assertThat(planned.path("warnings")).isEmpty();
        assertThat(planned.path("shelters")
                        .valueStream()
                        .map(shelter -> shelter.path("arrived").asInt()))
                .containsExactly(2, 4);
        assertThat(simulate(api, area, Map.of("assignment", plan, "compliance", 0))
                        .path("meanTime"))
                .isEqualTo(nearest.path("meanTime"));
        assertThat(simulate(api, area, Map.of("assignment", plan, "speedFactor", 2))
                        .path("maxTime")
                        .asDouble())
                .isCloseTo(350 / 2.2, within(1.0));
    }

    @ParameterizedTest
    @EnumSource
    void aJamIsReportedStoredAndReplayedUntilItsAreaGoes(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        shelters(api, area, "east," + Hamlet.cells('E') + ",1000");
        people(api, area, "crowd," + cells(220) + ",1000,1.5");
        JsonNode result = simulate(api, area, Map.of("strategy", "random"));
        // 1,000 persons on the 400 m² of BE, with 80 m to go.
        double seconds = 80 / ((1.5 - 0.5) / (Math.PI * 2.5));
        assertThat(result.path("meanTime").asDouble()).isCloseTo(seconds, within(2.0));
        assertThat(result.path("peakDensity").asDouble()).isCloseTo(2.5, within(0.01));
        assertThat(result.path("jams")).hasSize(1);
        assertThat(result.at("/jams/0/link").asString()).isEqualTo("BE");
        assertThat(result.at("/jams/0/duration").asDouble()).isCloseTo(seconds, within(2.0));
        double weidmann = 80 / (1.5 * (1 - Math.exp(-1.913 * (1 / 2.5 - 1 / 5.4))));
        JsonNode newer = simulate(api, area, Map.of("speedModel", "weidmann"));
        assertThat(newer.path("meanTime").asDouble()).isCloseTo(weidmann, within(1.0));

        String path = "/api/v1/simulations/" + result.path("id").asString();
        assertThat(api.get(path).expect(200)).isEqualTo(result);
        assertThat(api.all(area + "/simulations?limit=1")).containsExactly(newer, result);
        api.result("PUT", area + "/roads", Hamlet.roads("new"));
        JsonNode link = api.all(path + "/replay").get(0);
        assertThat(link.path("id").asString()).isEqualTo("BE");
        assertThat(link.at("/geometry/coordinates")).hasSize(2);
        assertThat(link.at("/properties/densities"))
                .hasSize(result.at("/replay/frames").asInt());
        assertThat(link.at("/properties/densities/0").asDouble()).isCloseTo(2.5, within(0.01));
        assertThat(result.path("warnings")).isEmpty();
        people(api, area, "crowd," + cells(290) + ",3000,1.5");
        assertThat(simulate(api, area, Map.of()).path("warnings").toString()).contains("risk of a crush");
        api.delete(area).expect(204);
        api.get(path).problem(404);
        api.get(path + "/replay").problem(404);
    }

    @ParameterizedTest
    @EnumSource
    void aPlanForTheRegisteredIsSimulatedOnItsOwnPeopleAndLeavesNoTraceOfThem(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        LiveHamlet town = LiveHamlet.of(api);
        town.report("east", "occupancy", 5);
        LiveHamlet.Phone phone = town.register(Hamlet.node('B'), 3);
        Map<String, Object> request = Map.of("assignment", town.plan(Map.of("people", "registered")));
        phone.arrive();
        JsonNode result = simulate(api, town.area(), request);
        assertThat(result.path("arrived").asInt()).isEqualTo(3);
        assertThat(result.path("maxTime").asDouble()).isCloseTo(100 / 1.1, within(1.0));
        assertThat(result.at("/shelters/0/capacity").asInt()).isEqualTo(5);
        assertThat(api.all("/api/v1/simulations/" + result.path("id").asString() + "/replay"))
                .isEmpty();

        api.delete(town.area() + "/people/registered").expect(200);
        assertThat(api.post(town.area() + SIMULATIONS, request).problem(422)).contains("purged");
    }

    @ParameterizedTest
    @EnumSource
    void aChosenRouteThatHasClosedGivesWayToTheCheapestOpenOne(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        shelters(api, area, "east," + Hamlet.cells('E') + ",10");
        Map<String, Object> request = Map.of("assignment", plan(api, area, Map.of("method", "congestion-aware")));
        assertThat(simulate(api, area, request).path("maxTime").asDouble()).isCloseTo(300 / 1.1, within(1.0));
        api.post(area + "/closures", Map.of("links", List.of("AB"))).expect(201);
        JsonNode around = simulate(api, area, request);
        assertThat(around.path("maxTime").asDouble()).isCloseTo(420 / 1.1, within(1.0));
        assertThat(around.path("warnings").toString())
                .contains("1 of 2 parties have a planned route that runs through a closure");
    }

    private static String cells(double east) {
        return Hamlet.point(east, 0).get(0) + "," + Hamlet.point(east, 0).get(1);
    }

    @ParameterizedTest
    @EnumSource
    void aPlanIsFollowedAsFarAsItStillFits(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = tightHamlet(api);
        Map<String, Object> request = Map.of("assignment", plan(api, area, Map.of("method", "optimal")));
        people(api, area, "pair," + cells(290) + ",2,1", "family," + Hamlet.cells('A') + ",4,0.5");
        JsonNode slower = simulate(api, area, request);
        assertThat(slower.path("maxTime").asDouble()).isCloseTo(350 / 0.5, within(1.0));
        assertThat(slower.path("warnings").toString()).contains("1 of 2 parties match no seat");

        people(api, area, "family," + Hamlet.cells('A') + ",4,1");
        api.post(area + "/closures", Map.of("links", List.of("AF"))).expect(201);
        JsonNode cutOff = simulate(api, area, request);
        assertThat(cutOff.at("/shelters/0/arrived").asInt()).isEqualTo(4);
        assertThat(cutOff.path("warnings").toString()).contains("no open way to their shelter");

        shelters(api, area, "south," + Hamlet.cells('E') + ",3");
        JsonNode gone = simulate(api, area, request);
        assertThat(gone.path("stranded").asInt()).isEqualTo(4);
        assertThat(gone.path("warnings").toString())
                .contains("closed, full, unfit or gone", "4 of 4 persons are stranded");
    }

    @ParameterizedTest
    @EnumSource
    void capacitiesDefaultToThePlansAndBadRequestsAreRefused(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        shelters(api, area, "east," + Hamlet.cells('E') + ",");
        assertThat(api.post(area + SIMULATIONS, Map.of()).problem(422)).contains("east", "defaultCapacity");
        String plan = plan(api, area, Map.of("method", "greedy", "defaultCapacity", 4, "capacityFactor", 2));
        assertThat(simulate(api, area, Map.of("assignment", plan))
                        .at("/shelters/0/capacity")
                        .asInt())
                .isEqualTo(8);

        assertThat(api.post("/api/v1/areas/sample" + SIMULATIONS, Map.of("assignment", plan))
                        .problem(422))
                .contains("not a plan of area 'sample'");
        assertThat(api.post(area + SIMULATIONS, Map.of("strategy", "plan")).problem(400))
                .contains("'assignment'");
        assertThat(api.post(area + SIMULATIONS, Map.of("assignment", plan, "compliance", 80))
                        .problem(400))
                .contains("'compliance' is 80");
        JsonNode late = api.job("POST", area + SIMULATIONS, Map.of("assignment", plan, "timeLimit", 1e-9));
        assertThat(late.at("/error/detail").asString()).contains("Raise 'timeLimit'");
        assertThat(api.all(area + "/simulations")).hasSize(1);
    }
}

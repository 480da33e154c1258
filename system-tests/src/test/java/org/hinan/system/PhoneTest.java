package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** A published plan under things that change after it. The town is drawn in {@link Hamlet}. */
class PhoneTest {

    private static void publish(Api api, String area, String scenario) {
        JsonNode plan = api.result(
                "POST", area + "/scenarios/" + scenario + "/assignments", Map.of("method", "greedy", "riskPenalty", 1));
        api.put(area + "/published", Map.of("assignment", plan.path("id"))).expect(200);
    }

    private static JsonNode instruction(Api api, String area, List<Double> position) {
        return new Api(api.port(), Map.of())
                .post(area.replace("/v1/", "/v1/public/") + "/my-shelter", Map.of("position", position))
                .expect(200);
    }

    @ParameterizedTest
    @EnumSource
    void aShelterIdThatNowNamesAnotherPlaceIsNotFollowed(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        publish(api, area, "default");

        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv(
                        "id,name,lon,lat,capacity",
                        "east,South Park," + Hamlet.cells('F') + ",10",
                        "x,East Hall," + Hamlet.cells('E') + ",10"));

        JsonNode instruction = instruction(api, area, Hamlet.node('A'));
        assertThat(instruction.at("/shelter/name").asString()).isEqualTo("East Hall");
        assertThat(instruction.path("stale").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aPlanKeepsItsHazardWhenItsScenarioIsDeleted(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv(
                        "id,lon,lat,capacity,hazards",
                        "shore," + Hamlet.cells('E') + ",10,earthquake",
                        "hill," + Hamlet.cells('F') + ",10,tsunami"));
        api.result("PUT", area + "/scenarios/wave", Map.of("hazard", "tsunami"));
        publish(api, area, "wave");

        api.delete(area + "/scenarios/wave").expect(204);

        assertThat(instruction(api, area, Hamlet.node('A')).at("/shelter/id").asString())
                .isEqualTo("hill");
    }

    @ParameterizedTest
    @EnumSource
    void someoneBesideAPartyWithNoSeatIsToldThatTheShelterIsFullAndThatItLiesOffTheRoad(Deployment deployment)
            throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv(
                        "id,lon,lat,capacity",
                        "small," + Hamlet.point(400, 0).get(0) + ","
                                + Hamlet.point(400, 0).get(1) + ",2"));
        publish(api, area, "default");

        JsonNode instruction = instruction(api, area, Hamlet.point(5, 1));

        assertThat(instruction.at("/shelter/full").asBoolean()).isTrue();
        assertThat(instruction.path("warnings").toString()).contains("too few places", "100 m from the shelter");
        assertThat(instruction(api, area, Hamlet.point(290, 1))
                        .at("/shelter/full")
                        .asBoolean())
                .isFalse();
    }
}

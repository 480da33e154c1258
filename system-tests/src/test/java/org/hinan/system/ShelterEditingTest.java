package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.system.harness.LiveHamlet.brief;

import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A shelter's details: imported, exported, corrected and removed. The town is drawn in {@link Hamlet}. */
class ShelterEditingTest {

    private static Api.Answer patch(Api api, String area, Map<String, Object> body) {
        return api.send("PATCH", area + "/shelters/east", body);
    }

    private static List<String> fields(Api api, String list, String... names) {
        return api.all(list).stream()
                .flatMap(feature -> List.of(names).stream()
                        .map(name -> feature.path("properties").path(name).asString("")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text/csv",
                "application/json",
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
            })
    void detailsAndNeedsAreImportedAndAnExportLoadsAgainAsItWas(String format) throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = api.newArea();
        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv(
                        "名称,経度,緯度,種別,所在地,電話番号",
                        "桜苑,139.7,35.7,福祉避難所,本町1-2,0300000001",
                        "East Hall,139.71,35.7,避難所,,+81 3 0000 0002"));
        api.result("PUT", area + "/people", Hamlet.csv("経度,緯度,車いす,要配慮", "139.7,35.7,○,", "139.7,35.7,,有"));

        for (int load = 0; load < 2; load++) {
            assertThat(fields(api, area + "/shelters", "welfare", "address", "phone"))
                    .containsExactly("true", "本町1-2", "0300000001", "false", "", "+81 3 0000 0002");
            assertThat(fields(api, area + "/people", "profile", "needs", "speed"))
                    .containsExactly("wheelchair", "false", "0.9", "walk", "true", "1.1");
            for (String layer : List.of(area + "/shelters", area + "/people")) {
                api.result(
                        "PUT",
                        layer,
                        api.with("Accept", format).get(layer).response().body());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPlannerCorrectsAnyFieldAndAReporterOnlyReports(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        Api reporter = deployment.suite().as("reporter");
        String area = Hamlet.load(api);
        Map<String, Object> correction = Map.of(
                "name", "東公園",
                "kind", "wide-area",
                "hazards", List.of("earthquake", "fire"),
                "welfare", true,
                "address", "本町1-2",
                "phone", "03-0000-0001");

        assertThat(patch(reporter, area, correction).problem(403)).contains("planner");
        assertThat(reporter.delete(area + "/shelters/east").problem(403)).contains("planner");
        patch(reporter, area, Map.of("capacity", 12, "occupancy", 3)).expect(200);
        JsonNode corrected = patch(api, area, correction).expect(200);

        correction.forEach((field, value) -> assertThat(corrected.path(field)).isEqualTo(Api.JSON.valueToTree(value)));
        assertThat(Api.strings(corrected.path("assumed"))).containsExactly("status");
        assertThat(api.all(area + "/shelters").get(0).path("properties")).isEqualTo(corrected);
        patch(api, area, Map.of("phone", "")).expect(200);
        assertThat(fields(api, area + "/shelters", "phone", "address", "capacity", "occupancy"))
                .startsWith("", "本町1-2", "12", "3");
        assertThat(api.all(area + "/audit"))
                .extracting(entry -> entry.path("action").asString())
                .startsWith("shelter-corrected", "shelter-corrected", "shelter-reported");
    }

    @Test
    void aBadCorrectionNamesItsCauseAndChangesNothing() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = Hamlet.load(api);
        List<JsonNode> before = api.all(area + "/shelters");

        assertThat(patch(api, area, Map.of("lon", 139.7)).problem(400)).contains("both");
        assertThat(patch(api, area, Map.of("lon", 35.7, "lat", 139.7)).problem(400))
                .contains("swapped");
        assertThat(patch(api, area, Map.of("name", " ")).problem(400)).contains("'name'");
        assertThat(patch(api, area, Map.of("kind", "castle")).text()).contains("castle", "wide-area");
        assertThat(api.delete(area + "/shelters/west").problem(404)).contains("no shelter 'west'");
        assertThat(api.all(area + "/shelters")).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void aShelterThatIsRenamedAndMovedKeepsItsCountAndItsHolds(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.report("east", "occupancy", 3);
        LiveHamlet.Phone family = town.register(Hamlet.node('B'), 4);
        List<Double> place = Hamlet.node('C');

        patch(town.admin(), town.area(), Map.of("name", "North Hall", "lon", place.get(0), "lat", place.get(1)))
                .expect(200);

        assertThat(town.rooms()).contains("east 3+4, 3 left");
        assertThat(brief(family.now())).isEqualTo("east held: BC");
        assertThat(family.now().at("/shelter/name").asString()).isEqualTo("North Hall");
        assertThat(family.now().path("stale").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"hazards\": [\"flood\"]}", "{\"welfare\": true}"})
    void holdsLeaveAShelterThatNoLongerTakesThem(String correction) throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        LiveHamlet.Phone family = town.register(Hamlet.node('B'), 4);

        town.admin().send("PATCH", town.area() + "/shelters/east", correction).expect(200);

        assertThat(town.rooms()).contains("south 0+4, 6 left");
        assertThat(brief(family.now())).startsWith("south held");
    }

    @ParameterizedTest
    @EnumSource
    void removingAShelterMovesItsHoldsAndForgetsItsReports(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        Api api = town.admin();
        LiveHamlet.Phone family = town.register(Hamlet.node('B'), 4);
        patch(api, town.area(), Map.of("status", "full", "occupancy", 5, "capacity", 9))
                .expect(200);

        api.delete(town.area() + "/shelters/east").expect(204);

        assertThat(town.rooms()).containsExactly("south 0+4, 6 left");
        assertThat(brief(family.now())).startsWith("south held");
        assertThat(town.myShelter(Hamlet.node('E')).path("stale").asBoolean()).isTrue();
        assertThat(api.all(town.area() + "/audit?action=shelter-deleted")
                        .get(0)
                        .at("/detail/occupancy")
                        .asInt())
                .isEqualTo(5);
        api.result(
                "POST",
                town.area() + "/shelters",
                Hamlet.csv("id,name,lon,lat,capacity", "east,East Hall," + Hamlet.cells('E') + ",10"));
        assertThat(town.rooms()).contains("east 0+0, 10 left");
    }

    @Test
    void phonesAreToldWhenTheLastShelterHasGone() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        LiveHamlet.Phone family = town.register(Hamlet.node('B'), 4);

        town.admin().delete(town.area() + "/shelters/east").expect(204);
        town.admin().delete(town.area() + "/shelters/south").expect(204);

        assertThat(family.api().get(LiveHamlet.ME).problem(422)).contains("shelter");
    }
}

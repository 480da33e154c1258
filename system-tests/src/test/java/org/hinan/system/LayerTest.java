package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class LayerTest {

    @ParameterizedTest
    @EnumSource
    void listsArePagedAndCutByABox(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        String box = Stream.concat(Hamlet.point(90, 1).stream(), Hamlet.point(210, 30).stream())
                .map(String::valueOf)
                .collect(Collectors.joining(","));

        assertThat(api.get(area + "/buildings?limit=2").expect(200).path("features"))
                .hasSize(2);
        assertThat(api.all(area + "/buildings?limit=1&bbox=" + box))
                .extracting(feature -> feature.path("id").asString())
                .containsExactly("house-100", "house-140");
        assertThat(api.all(area + "/scenarios/default/links?bbox=" + box))
                .extracting(feature -> feature.path("id").asString())
                .containsExactly("BC");
    }

    @ParameterizedTest
    @EnumSource
    void usersTextStaysTextInJsonSqlAndCsv(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = api.newArea();
        String name = "=1+1 避難所'); drop table shelter; --";
        String multipart =
                "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\nname,lon,lat\n"
                        + name + ",139.7,35.7\n\r\n--cut--\r\n";

        api.with("Content-Type", "multipart/form-data; boundary=cut")
                .result("PUT", area + "/shelters", multipart.getBytes(StandardCharsets.UTF_8));

        assertThat(api.all(area + "/shelters").get(0).at("/properties/name").asString())
                .isEqualTo(name);
        Api.Answer table = api.with("Accept", "text/csv").get(area + "/shelters");
        assertThat(table.header("Content-Type")).startsWith("text/csv");
        assertThat(table.text()).contains("id,name,lon,lat,capacity", "'" + name, "POINT (139.7 35.7)");
    }

    @Test
    void rowsThatHoldAGeometryCanBeListedAsCsv() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = Hamlet.load(api);
        api.result(
                "POST",
                area + "/scenarios/default/restorations",
                Map.of("damage", List.of(Map.of("link", "AB")), "method", "ga"));

        assertThat(api.with("Accept", "text/csv").get(area + "/restorations").text())
                .contains("makespan", "LineString");
    }

    @ParameterizedTest
    @EnumSource
    void estimatesFillGapsAndNeverOverwriteImportedData(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv(
                        "id,lon,lat,capacity",
                        "known," + Hamlet.cells('E') + ",12",
                        "unknown," + Hamlet.cells('F') + ","));

        JsonNode result =
                api.result("POST", area + "/estimates", Map.of("shelters", true, "capacities", true, "people", true));

        assertThat(result.path("warnings")).hasSize(2);
        assertThat(api.all(area + "/people"))
                .extracting(party -> party.path("id").asString())
                .containsExactly("family", "pair");
        assertThat(api.all(area + "/shelters"))
                .extracting(
                        shelter -> shelter.at("/properties/capacity").asInt(),
                        shelter ->
                                Api.strings(shelter.at("/properties/assumed")).contains("capacity"))
                .containsExactly(tuple(12, false), tuple(300, true));
    }

    @ParameterizedTest
    @EnumSource
    void anAreaMadeAgainHoldsNothingOfTheDeletedOne(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        api.post(area + "/scenarios/default/closures", Map.of("links", List.of("BC")))
                .expect(201);
        JsonNode plan = api.result(
                "POST", area + "/scenarios/default/assignments", Map.of("method", "greedy", "riskPenalty", 1));
        api.put(area + "/published", Map.of("assignment", plan.path("id"))).expect(200);

        api.delete(area).expect(204);

        assertThat(api.put(area, Map.of("name", "Again")).expect(200).path("counts"))
                .allMatch(count -> count.asInt() == 0);
        api.get("/api/v1/assignments/" + plan.path("id").asString()).problem(404);
        assertThat(api.post(area + "/scenarios/default/routes", Map.of("from", Hamlet.node('A')))
                        .problem(422))
                .contains("no roads");
    }

    @ParameterizedTest
    @EnumSource
    void roadsAndBuildingsSentTogetherBothCount(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = api.newArea();
        byte[] house = Hamlet.collection(Stream.of(Hamlet.feature(Map.of(), Hamlet.box(96, 4, 104, 12))));

        List<JsonNode> jobs = List.of(
                api.put(area + "/roads", Hamlet.roads("")).expect(202),
                api.put(area + "/buildings", house).expect(202));

        assertThat(jobs)
                .allMatch(job -> api.ended(job).path("status").asString().equals("succeeded"));
        assertThat(api.all(area + "/scenarios/default/links")
                        .get(0)
                        .at("/properties/debrisCount")
                        .asInt())
                .isEqualTo(1);
    }
}

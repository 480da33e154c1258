package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import tools.jackson.databind.JsonNode;

/** What routes offer beyond the safest walk. The town is drawn in {@link Hamlet}. */
class RouteTest {

    private static final Map<String, Object> A_TO_E =
            Map.of("from", Hamlet.node('A'), "to", Hamlet.node('E'), "maxLength", 700);

    @ParameterizedTest
    @EnumSource
    void theFrontRunsFromTheShortestToTheSafestAndTheGaReportsItsGap(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String routes = Hamlet.load(api) + "/scenarios/default/routes";
        Map<String, Object> genetic = new HashMap<>(A_TO_E);
        genetic.putAll(Map.of("method", "ga", "profile", "elderly"));

        JsonNode exact = api.post(routes, A_TO_E).expect(200);
        JsonNode ga = api.with("Accept-Language", "ja").post(routes, genetic).expect(200);

        assertThat(exact.path("alternatives"))
                .extracting(
                        route -> Math.round(route.path("length").asDouble()),
                        route -> route.path("risk").asInt())
                .containsExactly(tuple(300L, 3), tuple(420L, 0));
        assertThat(ga.path("gap").toString()).isEqualTo("{\"exactRisk\":0.0,\"risk\":0.0,\"proved\":true}");
        assertThat(ga.path("convergence")).isNotEmpty();
        assertThat(ga.at("/route/duration").asDouble()).isCloseTo(420 / 0.75, within(0.1));
        assertThat(ga.at("/route/steps/0/instruction").asString()).isEqualTo("北へ向かい、道路を60m進みます。");
    }

    @ParameterizedTest
    @EnumSource
    void twoStagesGatherNearbyAndGoOnToAWideAreaSite(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        Map<String, Object> request = Map.of("from", Hamlet.node('A'), "stages", 2, "maxDetour", 1);
        assertThat(api.post(area + "/scenarios/default/routes", request).problem(422))
                .contains("wide-area");
        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv(
                        "id,name,lon,lat,kind",
                        "corner,Corner," + Hamlet.cells('D') + ",temporary",
                        "far,Far corner," + Hamlet.cells('C') + ",temporary",
                        "hall,Hall," + Hamlet.cells('B') + ",shelter",
                        "park,Park," + Hamlet.cells('F') + ",wide-area"));

        JsonNode answer = api.post(area + "/scenarios/default/routes", request).expect(200);

        assertThat(answer.at("/gatheringPlace/id").asString()).isEqualTo("corner");
        assertThat(answer.at("/route/shelter/id").asString()).isEqualTo("park");
        assertThat(answer.at("/route/length").asDouble()).isCloseTo(60 + 60 + 350, within(0.1));
        assertThat(answer.at("/route/steps").findValuesAsString("instruction"))
                .containsSubsequence("Arrive at Corner.", "Arrive at Park.");
    }

    @ParameterizedTest
    @EnumSource
    void gpxHoldsTheSafestRouteWithNamesAsText(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        api.result("PUT", area + "/shelters", Hamlet.csv("name,lon,lat", "<b>東&</b>," + Hamlet.cells('E')));
        Api gpx = api.with("Accept", "application/gpx+xml");

        Api.Answer answer =
                gpx.post(area + "/scenarios/default/routes", Map.of("from", Hamlet.node('A'), "maxLength", 700));

        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(answer.response().body()));
        assertThat(document.getElementsByTagName("name").item(0).getTextContent())
                .isEqualTo("<b>東&</b>");
        assertThat(document.getElementsByTagName("trkpt").getLength()).isEqualTo(5);
        assertThat(document.getElementsByTagName("trkpt")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("lat")
                        .getNodeValue())
                .isEqualTo("35.7");
        assertThat(gpx.post(area + "/scenarios/default/routes", Map.of("from", Hamlet.node('A'), "maxLength", 10))
                        .problem(422))
                .contains("shortest is 300");
    }

    @ParameterizedTest
    @EnumSource
    void walkingTimesShowWhoIsFarFromAShelterOrCutOff(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String scenario = Hamlet.load(api) + "/scenarios/default";

        assertThat(api.all(scenario + "/walking-times"))
                .extracting(
                        link -> link.path("id").asString(),
                        link -> Math.round(link.at("/properties/distance").asDouble()),
                        link -> link.at("/properties/shelter").asString())
                .contains(tuple("AB", 200L, "east"), tuple("AF", 175L, "south"), tuple("CD", 260L, "east"));
        assertThat(api.get(scenario + "/walking-times/summary?profile=elderly")
                        .expect(200)
                        .path("within")
                        .findValuesAsString("persons"))
                .startsWith("2", "6");
        for (String call : List.of("/walking-times", "/walking-times/summary")) {
            assertThat(api.get(scenario + call + "?kind=wide-area").problem(422))
                    .contains("kind 'wide-area'");
        }

        api.post(scenario + "/closures", Map.of("links", List.of("AB", "CD", "AF")))
                .expect(201);
        assertThat(api.get(scenario + "/walking-times/summary")
                        .expect(200)
                        .path("unreachable")
                        .asInt())
                .isEqualTo(4);
    }
}

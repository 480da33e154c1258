package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.hinan.network.testing.SharedFiles;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Small extracts from outside the repository, each of which stands for a fault that routers are known to have. */
@Execution(ExecutionMode.CONCURRENT)
class StreetFaultsTest {

    private static JsonNode route(String file, String profile, List<Double> from, List<Double> to) throws Exception {
        byte[] extract = Files.readAllBytes(SharedFiles.get("faults/streets/" + file + ".osm"));
        Api api = Deployment.EMBEDDED.admin();
        String area = api.newArea();
        api.result("PUT", area + "/osm", extract);
        return api.post(area + "/scenarios/default/routes", Map.of("from", from, "to", to, "profile", profile))
                .expect(200);
    }

    @ParameterizedTest
    @CsvSource({
        "bridge-collapsed, walk, 1800,",
        "debris, walk, 1800,",
        "ford, walk, 1800,",
        "node-foot-no, walk, 1800,",
        "night-gate, walk, 200, opening hours",
        "stepping-stones, wheelchair, 1800,",
        "wheelchair-incline, wheelchair, 1800,",
        "wheelchair-narrow, wheelchair, 1800,",
        "kerb-height, wheelchair, 1800,",
        "node-wheelchair-no, wheelchair, 1800,",
        "railway-platform, walk, 200,",
        "pier, walk, 200,",
        "wall-access-yes, walk, 200,",
        "escalator-only-way-out, walk, 200, escalator",
        "corridor, walk, 200, through a building"
    })
    void theWayUnderTestIsUsedOrAvoided(String file, String profile, double metres, String caution) throws Exception {
        JsonNode answer = route(file, profile, List.of(139.7005531, 35.7), List.of(139.7027655, 35.7));

        assertThat(answer.at("/route/length").asDouble()).isCloseTo(metres, within(5.0));
        assertThat(answer.path("warnings").toString()).contains(caution == null ? "" : caution);
    }

    @Test
    void aWheelchairKeepsToThePavement() throws Exception {
        JsonNode answer = route("use-sidepath", "wheelchair", List.of(139.6995575, 35.7), List.of(139.7048672, 35.7));

        assertThat(Api.strings(answer.at("/route/links"))).containsExactly("3-0", "2-0", "4-0");
    }

    @Test
    void aWalkerBesideARiverGoesByTheBridge() throws Exception {
        JsonNode answer =
                route("snap-across-river", "walk", List.of(139.7033185, 35.7004056), List.of(139.7044247, 35.7));

        assertThat(answer.at("/route/length").asDouble()).isCloseTo(800, within(5.0));
    }

    @ParameterizedTest
    @CsvSource({"35.7002253, Keep left", "35.6997747, Keep right"})
    void aForkIsAnnounced(double latitude, String words) throws Exception {
        JsonNode answer = route("fork", "walk", List.of(139.7, 35.7), List.of(139.7022124, latitude));

        assertThat(answer.at("/route/steps/1/instruction").asString()).startsWith(words);
    }

    @Test
    void aPavementIsOneStepNamedAfterItsStreet() throws Exception {
        JsonNode answer = route("sidewalk-steps", "walk", List.of(139.7, 35.7000901), List.of(139.7044247, 35.7000901));

        assertThat(answer.at("/route/steps")).hasSize(2);
        assertThat(answer.at("/route/steps/0/name").asString()).isEqualTo("Harbour Avenue");
    }

    @Test
    void roadsAcrossThe180thMeridianAreRefusedByThatName() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String extract = """
                <osm version='0.6'><node id='1' lat='-16.8' lon='179.997'/><node id='2' lat='-16.8' lon='-179.997'/>
                <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way></osm>
                """;

        assertThat(api.job("PUT", api.newArea() + "/osm", extract.getBytes(StandardCharsets.UTF_8))
                        .toString())
                .contains("180th meridian");
    }
}

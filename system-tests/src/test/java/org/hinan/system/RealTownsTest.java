package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.hinan.network.testing.SharedFiles;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Towns from their own files, as published, to a plan. */
class RealTownsTest {
    @Test
    void shinjukuRunsFromItsMapCensusAndShelterLists() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = api.newArea();
        api.result("PUT", area + "/osm", file("shinjuku/shinjuku.osm"));
        api.result("PUT", area + "/districts", file("shinjuku/districts.zip"));
        api.result("PUT", area + "/shelters", file("shinjuku/shelters.geojson"));
        api.result("POST", area + "/shelters", file("shinjuku/wide-area-sites.geojson"));
        api.result("POST", area + "/estimates", Map.of("capacities", true, "people", true));

        JsonNode plan = api.result(
                "POST", area + "/scenarios/default/assignments", Map.of("method", "optimal", "riskPenalty", 10));

        assertThat(api.all(area + "/districts").stream()
                        .mapToInt(district ->
                                district.at("/properties/population").asInt())
                        .sum())
                .isEqualTo(333_560);
        JsonNode counts = api.get(area).expect(200).path("counts");
        assertThat(counts.path("shelters").asInt()).isEqualTo(139);
        assertThat(plan.path("assigned").asLong()).isGreaterThan(5000);
        assertThat(plan.path("assigned").asLong() + plan.path("unassigned").asLong())
                .isEqualTo(counts.path("persons").asLong());
        assertThat(plan.path("usesEstimates").asBoolean()).isTrue();

        JsonNode byDistrict = api.result("POST", area + "/scenarios/default/district-plans", Map.of());
        assertThat(byDistrict.path("optimal").asBoolean()).isTrue();
        assertThat(byDistrict.path("front").size()).isGreaterThan(1);
        assertThat(byDistrict.at("/front/0/shelterOf").size()
                        + byDistrict.at("/survey/leftOut").size())
                .isEqualTo(152);
    }

    @Test
    void seasideRunsFromItsThreeShapefiles() throws Exception {
        Api api = Deployment.SPLIT.admin();
        String area = api.newArea();
        api.result("PUT", area + "/people", file("seaside/population_distribution.zip"));
        api.result("PUT", area + "/shelters", file("seaside/shelter_locations.zip"));
        api.result("PUT", area + "/roads", file("seaside/road_network.zip"));

        JsonNode plan = api.result("POST", area + "/scenarios/default/assignments", Map.of("defaultCapacity", 1000));

        assertThat(api.get(area).expect(200).at("/bbox/0").asDouble()).isBetween(-124.0, -123.9);
        assertThat(plan.path("shelters")).hasSize(8);
        assertThat(plan.path("assigned").asInt()).isEqualTo(4502);
    }

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(SharedFiles.get("data/" + name));
    }
}

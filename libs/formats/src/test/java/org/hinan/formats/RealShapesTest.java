package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.SharedFiles;
import org.hinan.network.town.Building;
import org.hinan.network.town.District;
import org.hinan.network.town.Link;
import org.hinan.network.town.Structure;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class RealShapesTest {

    @Test
    void shinjukusCensus() {
        ReadOptions byPolygon = new ReadOptions(null, Map.of("id", "", "name", "S_NAME", "population", "JINKO"));
        Layer<District> layer = TownFiles.districts(data("shinjuku/districts.zip"), byPolygon, Progress.NONE);
        assertThat(layer.items()).hasSize(153).extracting(District::name).contains("四谷１丁目");
        assertThat(layer.items().stream().mapToInt(District::population).sum()).isEqualTo(333_560);
        assertThat(layer.report().crs()).isEqualTo("EPSG:4612");
    }

    @Test
    void plateau() {
        List<Building> shunan = buildings("plateau/shunan.gml");
        assertThat(shunan)
                .hasSize(109)
                .allMatch(building -> new Envelope(131.80, 131.82, 34.10, 34.11)
                        .covers(building.footprint().getEnvelopeInternal()));
        assertThat(shunan)
                .filteredOn(building -> building.structure() != null)
                .hasSize(27)
                .allMatch(building -> building.structure() == Structure.WOOD);
        assertThat(shunan).filteredOn(building -> building.year() == null).hasSize(81);
        assertThat(shunan).filteredOn(building -> building.storeys() == null).hasSize(27);
        assertThat(buildings("plateau/ota.gml"))
                .hasSize(25)
                .extracting(Building::structure, Building::storeys, Building::year)
                .containsOnly(tuple(null, null, null));
    }

    @Test
    void seaside() {
        Layer<Link> roads = TownFiles.roads(data("seaside/road_network.zip"), ReadOptions.NONE, Progress.NONE);
        assertThat(roads.report().crs()).isEqualTo("EPSG:32610");
        assertThat(roads.report().skipped()).isEmpty();
        // Its 585 lines are cut three times, where another shares a vertex.
        assertThat(NearMissesTest.networks(roads.items())).containsExactly(588L);
        assertThat(TownFiles.people(data("seaside/population_distribution.zip"), ReadOptions.NONE, Progress.NONE)
                        .items())
                .hasSize(4502);
        assertThat(TownFiles.shelters(data("seaside/shelter_locations.zip"), ReadOptions.NONE, Progress.NONE)
                        .items())
                .hasSize(8);
    }

    @Test
    void notosEmergencyRoads() {
        Layer<Link> roads = TownFiles.roads(data("noto/roads.fgb"), ReadOptions.NONE, Progress.NONE);
        // The five lines on their own are each some hundreds of metres from any other.
        assertThat(NearMissesTest.networks(roads.items())).containsExactly(1419L, 1L, 1L, 1L, 1L, 1L);
        assertThat(roads.report().skipped()).isEmpty();
        assertThat(roads.items().stream()
                        .map(link -> link.id().split("-", -1)[1])
                        .distinct())
                .hasSize(601);
    }

    private static List<Building> buildings(String name) {
        return TownFiles.buildings(data(name), ReadOptions.NONE, Progress.NONE).items();
    }

    private static Path data(String name) {
        return SharedFiles.get("data/" + name);
    }
}

package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.SharedFiles;
import org.hinan.network.town.Link;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class RealFilesTest {

    /** The counts are those known of each file, before anything is dropped or cut at a barrier. */
    @ParameterizedTest
    @CsvSource({
        "shinjuku/shinjuku.osm, 2573",
        "osm/london.osm.pbf, 2157",
        "osm/porto-centre.osm.pbf, 11404",
        "osm/baltimore-reisterstown.osm.pbf, 27567",
        "osm/malta.osm.pbf, 13288"
    })
    void anExtractGivesASoundNetworkAndNearlyAllItsBuildings(String name, int buildings) {
        List<Double> shares = new ArrayList<>();
        Extract extract = TownFiles.extract(SharedFiles.get("data/" + name), shares::add);
        assertThat(shares).isSorted().endsWith(1.0);
        assertThat((double) extract.buildings().size() / buildings).isBetween(0.95, 1.03);
        assertThat(extract.buildings())
                .allMatch(building -> building.footprint().isValid());
        assertThat(extract.links().stream().map(Link::id).distinct().count())
                .isEqualTo(extract.links().size());
        Map<String, Set<Coordinate>> places = new HashMap<>();
        for (Link link : extract.links()) {
            places.computeIfAbsent(link.from(), node -> new HashSet<>())
                    .add(link.line().getStartPoint().getCoordinate());
            places.computeIfAbsent(link.to(), node -> new HashSet<>())
                    .add(link.line().getEndPoint().getCoordinate());
        }
        assertThat(places.values()).allMatch(positions -> positions.size() == 1);
    }

    @Test
    void readsTheNationalShelterList() {
        Layer<Shelter> layer =
                TownFiles.shelters(SharedFiles.get("data/shinjuku/shelters.geojson"), ReadOptions.NONE, Progress.NONE);
        assertThat(layer.items()).hasSize(129);
        assertThat(layer.report().columns())
                .isEqualTo(Map.of("id", "共通ID", "name", "施設・場所名", "address", "住所", "onlyFor", "受入対象者"));
    }

    @Test
    void readsTheFestivalCaseWhole() throws IOException {
        Path people = SharedFiles.get("cases/festival/people.csv");
        Path shelters = SharedFiles.get("cases/festival/shelters.csv");
        assertThat(TownFiles.people(people, ReadOptions.NONE, Progress.NONE).items())
                .hasSize(Files.readAllLines(people).size() - 1);
        assertThat(TownFiles.shelters(shelters, ReadOptions.NONE, Progress.NONE).items())
                .hasSize(Files.readAllLines(shelters).size() - 1);
    }
}

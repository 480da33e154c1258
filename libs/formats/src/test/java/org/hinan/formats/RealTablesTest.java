package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.SharedFiles;
import org.hinan.network.town.Direction;
import org.hinan.network.town.District;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Link;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each town's list gives the reading that is known of it. */
class RealTablesTest {

    @ParameterizedTest
    @CsvSource({
        "shelters/kyoto.csv, CP932, 424, 163110, name, tokei, capacity",
        "shelters/ichikawa.csv, CP932, 121, 0, 名称, 経度, 想定収容人数",
        "shelters/tokyo.csv, UTF-8, 2251, 0, 施設名, 経度,",
        "shelters/suzu.csv, UTF-8, 27, 7280, 名称, 経度, 備考1",
        "shelters/takamatsu.xlsx, , 195, 97823, name, longitude, capacity",
        "shelters/osaka-p20.geojson, UTF-8, 4300, 22740254, P20_002, 経度, P20_005",
        "shelters/seoul.csv, CP949, 1585, 0, 수용시설명, 경도,",
        "shelters/fema.json, UTF-8, 190, 179175, SHELTER_NAME, LONGITUDE, EVACUATION_CAPACITY",
        "shinjuku/shelters.geojson, UTF-8, 129, 0, 施設・場所名, ,",
        "shinjuku/wide-area-sites.geojson, UTF-8, 10, 0, 施設・場所名, ,"
    })
    void readsAListWithNoOptions(
            String file, String encoding, int count, long places, String name, String lon, String capacity) {
        Layer<Shelter> layer = read(file);
        Map<String, String> columns = layer.report().columns();

        assertThat(layer.items()).hasSize(count);
        assertThat(layer.items().stream()
                        .map(Shelter::capacity)
                        .filter(Objects::nonNull)
                        .mapToLong(Integer::longValue)
                        .sum())
                .isEqualTo(places);
        assertThat(layer.items()).noneMatch(shelter -> places == 0 && shelter.capacity() != null);
        assertThat(layer.report().encoding()).isEqualTo(encoding);
        assertThat(Arrays.asList(columns.get("name"), columns.get("lon"), columns.get("capacity")))
                .containsExactly(name, lon, capacity);
    }

    @ParameterizedTest
    @CsvSource({
        "shelters/ichikawa.csv, EARTHQUAKE, 119",
        "shelters/ichikawa.csv, LANDSLIDE, 88",
        "shelters/tokyo.csv, EARTHQUAKE, 1712",
        "shelters/tokyo.csv, FIRE, 1133",
        "shelters/takamatsu.xlsx, EARTHQUAKE, 192",
        "shelters/takamatsu.xlsx, TSUNAMI, 163",
        "shelters/takamatsu.xlsx, INLAND_FLOOD, 157",
        "shelters/osaka-p20.geojson, EARTHQUAKE, 234",
        "shelters/osaka-p20.geojson, FLOOD, 168",
        "shinjuku/wide-area-sites.geojson, FIRE, 10",
        "shinjuku/wide-area-sites.geojson, FLOOD, 0"
    })
    void countsThoseMarkedFit(String file, Hazard hazard, int fit) {
        assertThat(read(file).items())
                .filteredOn(shelter -> shelter.hazards() != null && shelter.fitFor(hazard))
                .hasSize(fit);
    }

    @ParameterizedTest
    @CsvSource({
        "shinjuku/shelters.geojson, 69, 住所,",
        "shinjuku/wide-area-sites.geojson, 0, 住所,",
        "shelters/kyoto.csv, 0, address, tel",
        "shelters/ichikawa.csv, 0, 所在地_連結表記, 電話番号",
        "shelters/tokyo.csv, 0, 所在地住所,",
        "shelters/suzu.csv, 0, 住所, 電話番号",
        "shelters/takamatsu.xlsx, 0, address, telephoneNumber",
        "shelters/osaka-p20.geojson, 76, P20_003,",
        "shelters/seoul.csv, 0, 상세주소,",
        "shelters/fema.json, 0, ADDRESS,"
    })
    void findsWelfareSheltersAddressesAndTelephones(String file, int welfare, String address, String phone) {
        Layer<Shelter> layer = read(file);

        assertThat(layer.items().stream().filter(Shelter::welfare).count()).isEqualTo(welfare);
        assertThat(layer.report().columns().get("address")).isEqualTo(address);
        assertThat(layer.report().columns().get("phone")).isEqualTo(phone);
        assertThat(layer.items().get(0).address()).isNotBlank();
    }

    @Test
    void warnsOfWhatATownWouldWantToCheck() {
        Layer<Shelter> fema = read("shelters/fema.json");

        assertThat(fema.report().skipped())
                .hasSize(49)
                .allMatch(row -> row.reason().contains("no position"));
        assertThat(fema.report().warnings()).anyMatch(warning -> warning.endsWith("rest: 3 (rows 14, 164, 226)."));
        assertThat(read("shelters/takamatsu.xlsx").report().warnings()).anyMatch(warning -> warning.contains("△"));
        assertThat(read("shinjuku/shelters.geojson").report().warnings())
                .anyMatch(warning -> warning.matches("Welfare.*: 69 \\(rows 1, .*"));
        assertThat(read("shelters/osaka-p20.geojson").items())
                .filteredOn(shelter -> shelter.hazards() == null)
                .hasSize(4035);
        assertThat(read("shelters/tokyo.csv").items())
                .filteredOn(shelter -> shelter.hazards() == null)
                .hasSize(4);
        assertThatThrownBy(() -> read("shelters/no-coordinates.csv"))
                .hasMessageContaining("addresses are not looked up");
    }

    @Test
    void readsTheCodedColumnsOfShapes() {
        List<District> districts = TownFiles.districts(path("shinjuku/districts.zip"), ReadOptions.NONE, Progress.NONE)
                .items();
        List<Link> seaside = TownFiles.roads(path("seaside/road_network.zip"), ReadOptions.NONE, Progress.NONE)
                .items();

        assertThat(districts)
                .hasSize(152)
                .extracting(District::id, District::name)
                .contains(tuple("131040720", "山吹町"));
        assertThat(districts.stream().mapToInt(District::population).sum()).isEqualTo(333_560);
        assertThat(seaside)
                .filteredOn(link -> link.road().driveDirection() != Direction.BOTH)
                .hasSize(6);
        assertThat(TownFiles.people(path("seaside/population_distribution.zip"), ReadOptions.NONE, Progress.NONE)
                        .items())
                .hasSize(4502);
        assertThat(read("seaside/shelter_locations.zip").items()).hasSize(8);
        assertThat(TownFiles.roads(path("noto/roads.fgb"), ReadOptions.NONE, Progress.NONE)
                        .report()
                        .columns())
                .containsExactly(entry("name", "N10_004"));
    }

    private static Layer<Shelter> read(String file) {
        return TownFiles.shelters(path(file), ReadOptions.NONE, Progress.NONE);
    }

    private static Path path(String file) {
        return SharedFiles.get("data/" + file);
    }
}

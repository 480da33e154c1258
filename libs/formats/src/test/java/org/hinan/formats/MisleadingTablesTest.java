package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Level;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts whose first reading is the wrong one. A slash ends a line. */
class MisleadingTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "名称,緯度,経度,収容人数,,備考/,,,屋内,屋外,/公園,35.7,139.7,0,9000,x | column.capacity",
                "名称,緯度,経度,最大収容人数,収容人数(要配慮者)/学校,35.7,139.7,1200,20 | column.capacity",
                "名称,緯度,経度,定員,避難所収容人数/保育園,35.7,139.7,60,300 | column.capacity",
                "名称,緯度,経度,収容人数,洪水,地震/学校,35.7,139.7,300,○,○//名称,緯度,経度,面積,地震,洪水/公園,35.72,139.7,25000,○,× | Row 4 heads a second table",
                "名称,緯度,経度,測地系/学校,35.7,139.7,日本測地系 | EPSG:4301",
                "避難所一覧（日本測地系）,,/名称,緯度,経度/学校,35.7,139.7 | EPSG:4301"
            })
    void areRefusedWithWhatSettlesThem(String table, String advice) {
        assertThatThrownBy(() -> shelters(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "名称,緯度,経度,土砂災害のおそれ,洪水リスク,津波時使用禁止,収容室数/学校,35.7,139.7,有,あり,○,12",
                "名称,緯度,経度,災害種別(使用不可),収容能力(平方メートル)/学校,35.7,139.7,地震,1200"
            })
    void dangersAreNoMarksOfFitnessAndRoomsAreNoPlaces(String table) throws IOException {
        Shelter shelter = shelters(table).get(0);

        assertThat(shelter.hazards()).isNull();
        assertThat(shelter.capacity()).isNull();
    }

    @Test
    void aMergedHeaderCoversAllOfItsColumns() throws IOException {
        assertThat(shelters("名称,緯度,経度,災害種別,,浸水想定区域,,/,,,地震,火災,洪水,高潮,津波/学校,35.7,139.7,○,○,○,○,○")
                        .get(0)
                        .hazards())
                .containsExactly(Hazard.EARTHQUAKE, Hazard.FIRE);
    }

    @Test
    void aHeaderRepeatedOnEachPageIsNoSecondTable() throws IOException {
        assertThat(shelters("名称,緯度,経度/学校,35.7,139.7/名称,緯度,経度/公園,35.71,139.7")).hasSize(2);
    }

    @Test
    void anUnusualValueCostsNoRoadAndNoHouse() throws IOException {
        Layer<Building> houses = TownFiles.buildings(
                feature(
                        "\"建築年\":\"昭和45年\",\"計測高さ\":-9999,\"building:levels\":\"2;3\"",
                        "Polygon",
                        "[[[139,35],[139.001,35],[139,35.001],[139,35]]]"),
                ReadOptions.NONE,
                Progress.NONE);
        Road road = TownFiles.roads(
                        feature(
                                "\"bridge\":\"viaduct\",\"tunnel\":\"building_passage\",\"maxspeed\":\"30 mph\",\"幅員\":\"4.0～6.5\"",
                                "LineString",
                                "[[139,35],[139.001,35]]"),
                        ReadOptions.NONE,
                        Progress.NONE)
                .items()
                .get(0)
                .road();

        assertThat(houses.items())
                .extracting(Building::year, Building::heightMetres, Building::storeys)
                .containsExactly(tuple(1970, null, 3));
        assertThat(houses.report().warnings()).anyMatch(warning -> warning.contains("'height'"));
        assertThat(road.level()).isEqualTo(Level.BRIDGE);
        assertThat(road.widthMetres()).isEqualTo(4);
        assertThat(road.speedKmh()).isCloseTo(48.28, within(0.01));
    }

    private Path feature(String properties, String type, String coordinates) throws IOException {
        return Files.writeString(folder.resolve(type), """
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":{%s},"geometry":{"type":"%s","coordinates":%s}}]}""".formatted(properties, type, coordinates));
    }

    private List<Shelter> shelters(String table) throws IOException {
        return TownFiles.shelters(
                        Files.writeString(folder.resolve("table"), table.replace('/', '\n')),
                        ReadOptions.NONE,
                        Progress.NONE)
                .items();
    }
}

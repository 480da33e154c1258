package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.Progress;
import org.hinan.network.town.District;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as towns lay them out and fill them in. */
class TownTablesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "避難所一覧\n令和6年4月1日現在,,,\n\n避難所の名称,緯度（世界測地系）,経度（世界測地系）,\"想定収容\n人数\"\n第一,35.25,139.5,約1200人\n合計,,,1200\n",
                "sep=;\nName;Lat;Lon;Max. capacity;\n第一;35,25;139,5;1.200,00;\n",
                "name|y|x|floor area|capacity (persons)\n第一|35.25|139.5|900|1200,0|\n",
                "名称,X,Y,収容可能面積,備考\n第一,35.25,139.5,900,体育館のみ。収容人数：１，２００人\n",
                "名称,位置,,定員\n,北緯,東経,\n第一,35°15′00″,139度30分,1200人（2平方メートルあたり1人）\n",
                "대피소명,위도,경도,시설면적,최대 수용 인원(명)\n第一,35.25N,139.5E,900,1200명\n",
                "名称;緯度;経度;定員\n第一;35,25;139,5;1.200\n",
                "WKT,name,capacity\nPOINT (139.5 35.25),第一,1200\n",
                "名称,緯度・経度,定員\n第一,\"35.25, 139.5\",1200\n",
                "SHELTER_NA,LATITUDE,LONGITUDE,POST_IMPAC,EVACUATION\n第一,35.25,139.5,600,1200.000000\n",
                "{\"result\":{\"fields\":[{\"id\":\"a\"}],\"records\":[{\"name\":\"第一\",\"at\":{\"lat\":35.25,\"lng\":139.5},\"capacity\":{\"total\":1.2e3}}]}}"
            })
    void onePlainReadingIsTaken(String text) {
        assertThat(shelters(text).items())
                .extracting(Shelter::name, Shelter::position, Shelter::capacity)
                .containsExactly(tuple("第一", new Position(139.5, 35.25), 1200));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 200|1200", "1.2万人|12000", "収容人数:310|310", "300名程度|300", "484.85|484", "0|0", "-1|", "－|", "不明|"
            })
    void readsACapacity(String text, Integer capacity) {
        assertThat(shelters("lon;lat;収容人数\n139;35;" + text).items().get(0).capacity())
                .isEqualTo(capacity);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1.200", "100～200", "300世帯", "300(世帯)", "500㎡", "100 200人 50人", "屋内100人 屋外200人", "-5", "1e99"})
    void doesNotGuessACapacity(String text) {
        assertThatThrownBy(() -> shelters("lon;lat;収容人数\n139;35;" + text)).hasMessageContainingAll("Row 2", "capacity");
    }

    @Test
    void asksWhereTwoColumnsFitAndTakesNoneThatMeansSomethingElse() {
        assertThatThrownBy(() -> shelters("経度,緯度,収容人数(屋内),収容人数(屋外)\n139,35,1,2"))
                .hasMessageContaining("'column.capacity'");
        assertThat(shelters("lon,lat,現在の収容人数,収容世帯数,total population,津波浸水想定区域,flood zone,type\n139,35,1,2,3,1,1,hor")
                        .report()
                        .columns())
                .containsOnlyKeys("lon", "lat");
        assertThat(TownFiles.people(
                                Scratch.file(folder, "lon,lat,speed (km/h),Household size\n139,35,4,3"),
                                ReadOptions.NONE,
                                Progress.NONE)
                        .items())
                .extracting(Party::size, Party::assumed)
                .containsExactly(tuple(3, List.of("speed")));
    }

    @Test
    void readsMarksKindsAndStatuses() {
        Layer<Shelter> layer = shelters("""
                名称,経度,緯度,地震・津波,洪水(計画規模),洪水(想定最大),施設区分,開設状況
                A,139,35,○,○,△,広域避難場所,開設中
                B,139,35,×,1,1,一時避難地、指定避難所,満員
                C,139,35,,-,,一時集合場所,未開設
                D,139,35,0,0,0,福祉避難所,
                E,139,35,1,1,1,避難所,たぶん
                """);

        assertThat(layer.items())
                .extracting(Shelter::hazards, Shelter::kind, Shelter::status)
                .containsExactly(
                        tuple(Set.of(Hazard.EARTHQUAKE, Hazard.TSUNAMI), Shelter.Kind.WIDE_AREA, Shelter.Status.OPEN),
                        tuple(Set.of(Hazard.FLOOD), Shelter.Kind.SHELTER, Shelter.Status.FULL),
                        tuple(null, Shelter.Kind.TEMPORARY, Shelter.Status.CLOSED),
                        tuple(Set.of(), Shelter.Kind.SHELTER, Shelter.Status.OPEN));
        assertThat(layer.report().skipped()).extracting(SkippedRow::row).containsExactly(6);
        assertThat(layer.report().warnings())
                .anyMatch(warning -> warning.matches(".*△.*\\(row 2\\)\\."))
                .anyMatch(warning -> warning.matches("Welfare.*\\(row 5\\)\\."));
        assertThat(shelters("lon,lat,対応災害\n139,35,地震、内水氾濫\n139,35,地震(津波時は不可)\n139,35,inland-flood")
                        .items())
                .extracting(Shelter::hazards)
                .containsExactly(Set.of(Hazard.EARTHQUAKE, Hazard.INLAND_FLOOD), Set.of(Hazard.INLAND_FLOOD));
    }

    @Test
    void readsColumnsOfYesAndNo() {
        Layer<Shelter> layer = shelters("lon,lat,open,closed,福祉避難所\n1,1,yes,,○\n1,2,no,,\n1,3,,1,\n");

        assertThat(layer.items())
                .extracting(Shelter::status)
                .containsExactly(Shelter.Status.OPEN, Shelter.Status.CLOSED, Shelter.Status.CLOSED);
        assertThat(layer.report().warnings()).anyMatch(warning -> warning.matches("Welfare.*\\(row 2\\)\\."));
    }

    @Test
    void doesNotGuessADatumAnOrderOrADecimalMark() {
        Map.of(
                        "緯度(日本測地系),経度(日本測地系)\n35.1,139.1",
                        "crs=EPSG:4301",
                        "name,location\nA,41.15 -8.61",
                        "known order",
                        "lon;lat;capacity\n-8,6;41,1;2,000",
                        "may be a decimal one")
                .forEach((text, cause) ->
                        assertThatThrownBy(() -> shelters(text)).hasMessageContaining(cause));
        assertThat(shelters("緯度(日本測地系2011),経度(日本測地系2011)\n35.1,139.1").items()).hasSize(1);
    }

    @Test
    void aTableWithNoHeaderKeepsItsFirstRow() {
        String text = "第一避難所,139.5,35.25,収容人数:80\n第二避難所,139.6,35.26,収容人数:90\n";

        assertThatThrownBy(() -> shelters(text)).hasMessageContaining("no header row");
        assertThat(shelters(text, new ReadOptions(null, Map.of("lon", "2", "lat", "3")))
                        .items())
                .extracting(Shelter::capacity)
                .containsExactly(80, 90);
    }

    @Test
    void projectedNumbersNeedTheirSystemAndInAPlaneZoneTheirAxes() {
        String text = "X,Y\n-33000,-12000\n";

        assertThatThrownBy(() -> shelters(text)).hasMessageContaining("'crs'");
        assertThatThrownBy(() -> shelters(text, new ReadOptions("EPSG:6677", Map.of())))
                .hasMessageContaining("column.lon=Y and column.lat=X");
        // Zone IX starts at 36°N 139°50'E, so this is 0.297° south and 0.133° west of there.
        Position position = shelters(text, new ReadOptions("EPSG:6677", Map.of("lon", "Y", "lat", "X")))
                .items()
                .get(0)
                .position();
        assertThat(Wgs84.roughMetres(position, new Position(139.7007, 35.7025))).isLessThan(20);
        assertThat(shelters("X,Y\n500000,4000000", new ReadOptions("EPSG:32654", Map.of()))
                        .items()
                        .get(0)
                        .position()
                        .lon())
                .isCloseTo(141, within(1e-6));
    }

    @Test
    void namesTheRowsThatAreFarSwappedOrRepeated() {
        String near = IntStream.range(0, 12)
                .mapToObj(row -> "n%d,-8.6%d,41.15\n".formatted(row, row))
                .collect(Collectors.joining());

        assertThat(shelters("name,lon,lat\nfar,2.3,48.8\nswapped,41.15,-8.61\n" + near + "n1,-8.61,41.15")
                        .report()
                        .warnings())
                .anyMatch(warning -> warning.endsWith("of the rest: 1 (row 2)."))
                .anyMatch(warning -> warning.endsWith("look swapped: 1 (row 3)."))
                .anyMatch(warning -> warning.matches("Duplicates.*\\(row 16\\)\\."));
    }

    @Test
    void boundsWhatItHoldsAndWhatItLists() {
        ReadReport report = shelters("lon,lat\n1,2\n" + "1,\n".repeat(1500)).report();

        assertThat(report.skipped()).hasSize(1000);
        assertThat(report.warnings()).anyMatch(warning -> warning.startsWith("500 more rows"));
        Map.of(
                        "lon,lat" + ",a".repeat(10_000), "10,000 columns",
                        "lon,lat\n1," + "9".repeat(100_001), "characters in one cell",
                        "lon,lat\n1,\"" + "a\n".repeat(600_000), "never closed",
                        "[" + "{\"a\":".repeat(100), "nested over")
                .forEach((text, cause) ->
                        assertThatThrownBy(() -> shelters(text)).hasMessageContaining(cause));
    }

    @Test
    void aDistrictHasItsPeopleAndNotItsHouseholds() {
        String feature =
                "{'type':'Feature','geometry':{'type':'Polygon','coordinates':[[[%d,1],[9,1],[9,2],[%1$d,1]]]},'properties':{'KEY_CODE':'%s','HCODE':%d,'世帯人口':1,'男性人口':2,'人口(人)':'%s'}}";
        String text = "{'features':[%s,%s,%s]}"
                .formatted(
                        feature.formatted(1, "a", 8101, "70"),
                        feature.formatted(2, "a", 8101, "70"),
                        feature.formatted(3, "b", 8154, "-"));

        Layer<District> layer =
                TownFiles.districts(Scratch.file(folder, text.replace('\'', '"')), ReadOptions.NONE, Progress.NONE);

        assertThat(layer.items()).extracting(District::population).containsExactly(70, 0);
        assertThat(layer.report().columns()).contains(entry("population", "人口(人)"));
    }

    private Layer<Shelter> shelters(String text) {
        return shelters(text, ReadOptions.NONE);
    }

    private Layer<Shelter> shelters(String text, ReadOptions options) {
        return TownFiles.shelters(Scratch.file(folder, text), options, Progress.NONE);
    }
}

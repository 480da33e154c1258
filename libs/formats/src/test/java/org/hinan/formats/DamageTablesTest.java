package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.DamageReport;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTablesTest {
    @TempDir
    Path folder;

    private Layer<DamageReport> read(String text, String charset) throws IOException {
        return TownFiles.damage(
                Files.write(folder.resolve("damage"), text.getBytes(charset)), ReadOptions.NONE, Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-31j", "EUC-JP", "UTF-16"})
    void aJapaneseListIsReadAsPeopleSaveIt(String charset) throws IOException {
        Layer<DamageReport> layer = read(
                String.join(
                        "\r\n",
                        "道路被災箇所一覧,,,,,,",
                        ",,,,,,",
                        "番号,箇所名,緯度,経度,規制内容,被災種別,\"復旧日数\n（見込み）\"",
                        "1,大谷,３７．４９,137.18,全面通行止め,斜面崩壊,約１４日",
                        "2,中屋 ,37.33,136.82,片側交互通行,トンネル,未定",
                        "3,穴水,37.23,136.90,通行止め解除,路面,2",
                        "4,町野,37.43,137.11,調査中,橋梁,3～5",
                        "5,門前,37.28,136.76,調査中,橋梁,0.5"),
                charset);

        assertThat(layer.items())
                .extracting(
                        DamageReport::id,
                        DamageReport::name,
                        DamageReport::effect,
                        DamageReport::kind,
                        DamageReport::repairDays)
                .containsExactly(
                        tuple("1", "大谷", Effect.CLOSED, "斜面崩壊", 14.0),
                        tuple("2", "中屋", Effect.ONE_LANE, "トンネル", null),
                        tuple("4", "町野", null, "橋梁", null),
                        tuple("5", "門前", null, "橋梁", 0.5));
        assertThat(layer.items().get(0).position()).isEqualTo(new Position(137.18, 37.49));
        assertThat(layer.report().skipped())
                .singleElement()
                .extracting(SkippedRow::reason)
                .asString()
                .contains("repaired already");
        assertThat(layer.report().warnings().toString()).contains("count as closed", "'repairDays' that make no sense");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "通行止め未解除",
                "一部解除",
                "通行禁止（片側崩落）",
                "全車線規制",
                "通行止解除後片側交互通行の予定",
                "single-lane bridge collapsed",
                "not open",
                "use alternative route"
            })
    void aPhraseThatOnlyMentionsAnOpenRoadLeavesItClosed(String phrase) throws IOException {
        assertThat(read("link,effect\nL1," + phrase + "\n", "UTF-8")
                        .items()
                        .get(0)
                        .effect())
                .isIn(Effect.CLOSED, null);
    }

    @Test
    void aTableOfLinksNeedsNoPositions() throws IOException {
        Layer<DamageReport> layer = read(
                "Link ID;EFFECT;Repair Days;repairDays.North;repairDays.south;Work\nL1;Closed;2,5;;;\nL1;one lane;;4;6 days;\nL2;;;;;1200\n;closed;1;;;\n",
                "UTF-8");

        assertThat(layer.items())
                .extracting(
                        DamageReport::link,
                        DamageReport::effect,
                        DamageReport::repairDays,
                        DamageReport::crewDays,
                        DamageReport::work)
                .containsExactly(
                        tuple("L1", Effect.CLOSED, 2.5, Map.of(), null),
                        tuple("L1", Effect.ONE_LANE, null, Map.of("North", 4.0, "south", 6.0), null),
                        tuple("L2", null, null, Map.of(), 1200.0));
        assertThat(layer.items()).extracting(DamageReport::id).doesNotHaveDuplicates();
        assertThat(layer.report().skipped()).hasSize(1);
    }

    @Test
    void nestedDaysByCrewAndALineAreRead() throws IOException {
        Layer<DamageReport> layer = read("""
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"repairDays": {"a": 3, "b": 4}},
                 "geometry": {"type": "LineString", "coordinates": [[137, 37], [137, 37.002]]}}]}""", "UTF-8");

        assertThat(layer.items().get(0).crewDays()).isEqualTo(Map.of("a", 3.0, "b", 4.0));
        assertThat(layer.items().get(0).position().lat()).isCloseTo(37.001, within(1e-9));
        assertThat(layer.report().warnings().toString()).contains("middle");
    }

    @Test
    void aTableWithNeitherLinksNorPositionsIsRefused() {
        assertThatThrownBy(() -> read("name,days\nBridge,3\n", "UTF-8"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("longitude");
    }

    @Test
    void notosRemarksSayWhichSitesAreOpenAgain() {
        Layer<DamageReport> layer =
                TownFiles.damage(SharedFiles.get("data/noto/damage.geojson"), ReadOptions.NONE, Progress.NONE);

        assertThat(layer.report().columns()).isEqualTo(Map.of("name", "name", "effect", "備考", "severity", "被災規模"));
        assertThat(layer.report().skipped()).hasSize(7);
        assertThat(layer.items())
                .hasSize(50)
                .filteredOn(site -> site.effect() == Effect.ONE_LANE)
                .hasSize(27);
    }
}

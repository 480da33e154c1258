package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearMissesTest {

    @TempDir
    Path folder;

    /**
     * <pre>
     *        c     d
     *   a ---+-----|-----  ------ b
     *              |
     * </pre>
     */
    @ParameterizedTest
    @CsvSource({"0.6, 5, 2", "-0.6, 5, 2", "1.5, 4, 4"})
    void endsWithinAMetreJoinButCrossingsDoNot(double gap, int links, int networks) {
        List<Link> read = roads(
                line("", 0, 0, 100, 0),
                line("", 100 + gap, 0, 200, 0),
                line("", 30, gap, 30, 50),
                line("", 60, 50, 60, -50));
        assertThat(read).hasSize(links);
        assertThat(networks(read)).hasSize(networks);
    }

    @Test
    void aStreetDoesNotJoinABridgeThatPassesOver() {
        String bridge = "'bridge':true";
        assertThat(networks(roads(line(bridge, 0, 0, 100, 0), line("", 50, 0.3, 50, 40))))
                .hasSize(2);
        assertThat(networks(
                        roads(line(bridge, 0, 0, 50, 0), line(bridge, 50, 0, 99, 0), line("", 50.2, -40, 50.2, 40))))
                .hasSize(2);
        assertThat(networks(roads(line(bridge, 0, 0, 50, 0), line("", 50.2, -40, 50.2, 40))))
                .hasSize(1);
    }

    @Test
    void aLineShorterThanTheToleranceGetsNoTwin() {
        assertThat(roads(line("", 0, 0, 50, 0), line("", 50, 0, 50.5, 0), line("", 50.5, 0, 99, 0)))
                .hasSize(3);
    }

    /** Each rung of a ladder misses both rails by a little, and must still cut each of them once. */
    @Test
    void aCarelesslyDrawnLadderIsOneNetwork() {
        Random random = new Random(1);
        for (int rungs = 1; rungs < 30; rungs++) {
            List<String> lines = new ArrayList<>(List.of(line("", 0, 0, 400, 0), line("", 400, 30, 0, 30)));
            for (int i = 1; i <= rungs; i++) {
                lines.add(line("", 10 * i, random.nextDouble(-0.9, 0.9), 10 * i, 30 + random.nextDouble(-0.9, 0.9)));
            }
            Collections.shuffle(lines, random);
            List<Link> links = roads(lines.toArray(String[]::new));
            assertThat(links)
                    .hasSize(3 * rungs + 2)
                    .allMatch(link -> link.line().getNumPoints() == 2);
            assertThat(networks(links)).hasSize(1);
        }
    }

    /** The number of links in each connected network, the largest first. */
    static List<Long> networks(List<Link> links) {
        Map<String, String> parents = new HashMap<>();
        UnaryOperator<String> root =
                node -> Stream.iterate(node, Objects::nonNull, parents::get).reduce(node, (below, above) -> above);
        for (Link link : links) {
            if (!root.apply(link.from()).equals(root.apply(link.to()))) {
                parents.put(root.apply(link.from()), root.apply(link.to()));
            }
        }
        return links.stream()
                .collect(Collectors.groupingBy(link -> root.apply(link.from()), Collectors.counting()))
                .values()
                .stream()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** A line in metres, at 60 degrees north, where a degree east is half a degree north. */
    private static String line(String properties, double x1, double y1, double x2, double y2) {
        return "{'properties':{%s},'geometry':{'type':'LineString','coordinates':[[%s,%s],[%s,%s]]}}"
                .formatted(properties, 25 + x1 / 55_600, 60 + y1 / 111_200, 25 + x2 / 55_600, 60 + y2 / 111_200);
    }

    private List<Link> roads(String... lines) {
        String json = "{'features':[" + String.join(",", lines) + "]}";
        return TownFiles.roads(Scratch.file(folder, json.replace('\'', '"')), ReadOptions.NONE, Progress.NONE)
                .items();
    }
}

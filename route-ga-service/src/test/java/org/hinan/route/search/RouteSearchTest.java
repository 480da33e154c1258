package org.hinan.route.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.SharedFiles;
import org.hinan.route.search.SlowFront.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RouteSearchTest {

    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(strings = {"rcsp1", "rcsp2", "rcsp3", "rcsp4", "rcsp9", "rcsp10"})
    void findsThePublishedOptimum(String name) {
        JsonNode json = JsonMapper.shared().readTree(SharedFiles.get("cases/route/" + name + ".json"));
        JsonNode expected = JsonMapper.shared().readTree(SharedFiles.get("cases/expected.json"));
        Map<String, Integer> nodes = new HashMap<>();
        ToIntFunction<JsonNode> number = id -> nodes.computeIfAbsent(id.asString(), key -> nodes.size());
        TestProblems arcs = new TestProblems();
        for (JsonNode link : json.get("links")) {
            arcs.arc(
                    number.applyAsInt(link.get("from")),
                    number.applyAsInt(link.get("to")),
                    link.get("length").asDouble(),
                    link.get("risk").asDouble());
        }
        RouteProblem problem =
                arcs.between(nodes.size(), number.applyAsInt(json.get("from")), number.applyAsInt(json.get("to")));
        double maxLength = json.get("maxLength").asDouble();

        Front front = front(problem, maxLength);

        assertThat(front.optimal()).isTrue();
        TestProblems.assertValid(problem, front.routes(), maxLength);
        assertThat(safest(front).risk())
                .isEqualTo(expected.get("route/" + name + ".json").get("risk").asDouble());
    }

    @Test
    void matchesBruteForceOnTangles() {
        for (int seed = 0; seed < 5000; seed++) {
            assertMatchesBruteForce(TestProblems.tangle(new Random(seed)), seed);
        }
    }

    @Test
    void matchesBruteForceOnSmallCities() {
        for (int seed = 0; seed < 100; seed++) {
            assertMatchesBruteForce(TestProblems.city(5, seed % 2 == 0, new Random(seed)), seed);
        }
    }

    //   0 --0.1--> 1 --0.2--> 2    no risk
    //    \---------0.3-------/     risk 1, and shorter only as a double
    @Test
    void lengthsThatDifferByRoundingTie() {
        RouteProblem problem = new TestProblems()
                .arc(0, 1, 0.1, 0)
                .arc(1, 2, 0.2, 0)
                .arc(0, 2, 0.3, 1)
                .between(3, 0, 2);

        assertThat(points(front(problem, 0.3))).containsExactly(new Point(0.3, 0));
        assertThat(front(problem, 0.299_999_99).routes()).isEmpty();
    }

    //   0 ==> 1    two arcs, and the longer is safer by a trillionth
    @Test
    void tinyRisksStillCount() {
        RouteProblem problem =
                new TestProblems().arc(0, 1, 1, 2e-12).arc(0, 1, 2, 1e-12).between(2, 0, 1);

        assertThat(front(problem, 2).routes()).extracting(GraphRoute::risk).containsExactly(2e-12, 1e-12);
    }

    @Test
    void theCorridorLosesNothingOfTheUnlimitedFront() {
        Random random = new Random(1);
        RouteProblem city = TestProblems.city(40, false, random);
        for (int trip = 0; trip < 100; trip++) {
            RouteProblem problem = TestProblems.trip(city, 12, random);
            List<Point> whole = points(front(problem, NO_LIMIT));
            double maxLength = whole.isEmpty() ? 0 : 1.15 * whole.get(0).length();

            assertThat(points(front(problem, maxLength))).isEqualTo(upTo(whole, maxLength));
        }
    }

    @Test
    void aSearchCutShortStillGivesTheShortestAndASafeRoute() {
        RouteProblem problem = TestProblems.city(40, false, new Random(2));
        try (RouteSearch cramped = new RouteSearch(problem, 100);
                RouteSearch late = new RouteSearch(problem)) {
            GraphRoute shortest = cramped.shortest().orElseThrow();
            for (double detour : new double[] {1.1, 3}) {
                double maxLength = detour * shortest.length();
                double leastRisk = safest(front(problem, maxLength)).risk();
                for (Front front : List.of(
                        cramped.front(maxLength, Deadline.NEVER, Progress.NONE),
                        late.front(maxLength, Deadline.inSeconds(0), Progress.NONE))) {
                    assertThat(front.optimal()).isFalse();
                    TestProblems.assertValid(problem, front.routes(), maxLength);
                    assertThat(front.routes().get(0).arcs()).isEqualTo(shortest.arcs());
                    assertThat(safest(front).risk())
                            .isBetween(leastRisk, 1.1 * leastRisk)
                            .isLessThan(0.8 * shortest.risk());
                }
            }
        }
    }

    @Test
    void aCancelledSearchLeavesItsArraysClean() {
        RouteProblem problem = TestProblems.city(40, false, new Random(3));
        List<Point> expected = points(front(problem, NO_LIMIT));
        int[] reports = {0};
        Progress cancelMidway = share -> {
            if (++reports[0] == 2) {
                throw new CancellationException();
            }
        };
        try (RouteSearch search = new RouteSearch(problem)) {
            assertThatThrownBy(() -> search.front(NO_LIMIT, Deadline.NEVER, cancelMidway))
                    .isInstanceOf(CancellationException.class);
            assertThat(points(search.front(NO_LIMIT, Deadline.NEVER, Progress.NONE)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aClosedSearchRefusesToRun() {
        RouteSearch search = new RouteSearch(TestProblems.city(3, true, new Random(4)));
        search.close();

        assertThatThrownBy(() -> search.front(NO_LIMIT, Deadline.NEVER, Progress.NONE))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void searchesOfDifferentGraphsRunSideBySide() {
        List<RouteProblem> problems = IntStream.range(0, 300)
                .mapToObj(seed -> TestProblems.city(5 + seed % 15, true, new Random(seed)))
                .toList();

        assertThat(fronts(problems.parallelStream())).isEqualTo(fronts(problems.stream()));
    }

    private static void assertMatchesBruteForce(RouteProblem problem, int seed) {
        List<Point> whole = SlowFront.of(problem);
        double least = whole.isEmpty() ? 1 : whole.get(0).length();
        double onAPoint = whole.isEmpty() ? 1 : whole.get(whole.size() / 2).length();
        try (RouteSearch search = new RouteSearch(problem)) {
            assertThat(search.shortest().map(RouteSearchTest::point))
                    .as("seed %d", seed)
                    .isEqualTo(whole.stream().findFirst());
            double exactLeast = search.shortest().map(GraphRoute::length).orElse(least);
            double onPaper = Math.abs(onAPoint * 10 - Math.rint(onAPoint * 10)) < 1e-9 ? onAPoint : onAPoint + 1e-9;
            for (double maxLength : new double[] {1.4 * least, exactLeast, NO_LIMIT, onPaper, 0.9 * least}) {
                Front front = search.front(maxLength, Deadline.NEVER, Progress.NONE);
                assertThat(points(front)).as("seed %d", seed).isEqualTo(upTo(whole, maxLength));
                assertThat(front.optimal()).isTrue();
                TestProblems.assertValid(problem, front.routes(), maxLength);
            }
        }
    }

    private static List<List<Point>> fronts(Stream<RouteProblem> problems) {
        return problems.map(problem -> points(front(problem, NO_LIMIT))).toList();
    }

    private static Front front(RouteProblem problem, double maxLength) {
        try (RouteSearch search = new RouteSearch(problem)) {
            return search.front(maxLength, Deadline.NEVER, Progress.NONE);
        }
    }

    private static List<Point> upTo(List<Point> front, double maxLength) {
        return front.stream()
                .filter(point -> point.length() <= maxLength + 1e-9)
                .toList();
    }

    private static GraphRoute safest(Front front) {
        return front.routes().get(front.routes().size() - 1);
    }

    private static List<Point> points(Front front) {
        return front.routes().stream().map(RouteSearchTest::point).toList();
    }

    private static Point point(GraphRoute route) {
        return Point.rounded(route.length(), route.risk());
    }
}

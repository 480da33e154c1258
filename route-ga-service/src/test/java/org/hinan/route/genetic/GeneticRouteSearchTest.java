package org.hinan.route.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.RouteProblem;
import org.hinan.route.search.RouteSearch;
import org.hinan.route.search.TestProblems;
import org.junit.jupiter.api.Test;

class GeneticRouteSearchTest {

    private static final GeneticSettings SMALL = new GeneticSettings(7, 5, 0.8, 0.5);

    @Test
    void alwaysGivesAValidRouteNoRiskierThanTheShortest() {
        for (int seed = 0; seed < 2000; seed++) {
            RouteProblem problem = TestProblems.tangle(new Random(seed));
            try (RouteSearch search = new RouteSearch(problem)) {
                Optional<GraphRoute> shortest = search.shortest();
                double detour = new double[] {1, 1.4, 100}[seed % 3];
                double maxLength = detour * shortest.map(GraphRoute::length).orElse(1.0);

                Optional<GeneticResult> result = run(search, maxLength, SMALL, seed);

                assertThat(result.isPresent()).isEqualTo(shortest.isPresent());
                result.ifPresent(found -> {
                    TestProblems.assertValid(problem, found.undominated(), maxLength);
                    assertThat(found.undominated()).startsWith(shortest.get()).endsWith(found.best());
                    assertThat(found.convergence())
                            .hasSize(6)
                            .endsWith(found.best().risk());
                });
            }
        }
    }

    @Test
    void findsTheLeastRiskOnNineCityTripsInTen() {
        Random random = new Random(1);
        RouteProblem city = TestProblems.city(150, true, random);
        int trips = 0;
        int optimal = 0;
        while (trips < 40) {
            try (RouteSearch search = new RouteSearch(TestProblems.trip(city, 28, random))) {
                if (search.shortest().isPresent()) {
                    double maxLength = 1.4 * search.shortest().get().length();
                    List<GraphRoute> front = search.front(maxLength, Deadline.NEVER, Progress.NONE)
                            .routes();
                    GraphRoute best = run(search, maxLength, GeneticSettings.DEFAULT, trips++)
                            .orElseThrow()
                            .best();
                    TestProblems.assertValid(search.problem(), best, maxLength);
                    optimal += best.risk() == front.get(front.size() - 1).risk() ? 1 : 0;
                }
            }
        }
        assertThat(optimal).isGreaterThanOrEqualTo(36);
    }

    @Test
    void crossoverAndMutationEachImproveOnTheFirstGeneration() {
        try (RouteSearch search = new RouteSearch(TestProblems.city(50, false, new Random(2)))) {
            double maxLength = 1.1 * search.shortest().orElseThrow().length();
            for (GeneticSettings settings :
                    List.of(new GeneticSettings(20, 30, 1, 0), new GeneticSettings(20, 30, 0, 1))) {
                double[] risks =
                        run(search, maxLength, settings, 1).orElseThrow().convergence();

                assertThat(risks).isSortedAccordingTo((first, second) -> Double.compare(second, first));
                assertThat(risks[30]).isLessThan(risks[0]);
            }
        }
    }

    @Test
    void theSeedDecidesTheResult() {
        try (RouteSearch search = new RouteSearch(TestProblems.city(30, false, new Random(3)))) {
            GeneticResult first = run(search, 5000, SMALL, 7).orElseThrow();

            assertThat(run(search, 5000, SMALL, 7).orElseThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(first);
            assertThat(run(search, 5000, SMALL, 8).orElseThrow())
                    .usingRecursiveComparison()
                    .isNotEqualTo(first);
        }
    }

    //   0 ==> 1    one arc of length 5 and risk 3, and one of length 6 and no risk
    @Test
    void keepsToTheLimitAndTheDeadline() {
        RouteProblem problem =
                new TestProblems().arc(0, 1, 5, 3).arc(0, 1, 6, 0).between(2, 0, 1);
        try (RouteSearch search = new RouteSearch(problem)) {
            assertThat(run(search, 4, SMALL, 1)).isEmpty();
            assertThat(run(search, 5, SMALL, 1).orElseThrow().best().arcs()).containsExactly(0);
            assertThat(run(search, 6, SMALL, 1).orElseThrow().best().arcs()).containsExactly(1);

            GeneticResult late = GeneticRouteSearch.run(search, 6, SMALL, 1, Deadline.inSeconds(0), Progress.NONE)
                    .orElseThrow();
            assertThat(late.convergence()).containsExactly(3);
        }
    }

    @Test
    void refusesARateAboveOne() {
        assertThatThrownBy(() -> new GeneticSettings(10, 10, 70, 0.1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'crossoverRate' is 70");
    }

    private static Optional<GeneticResult> run(
            RouteSearch search, double maxLength, GeneticSettings settings, long seed) {
        return GeneticRouteSearch.run(search, maxLength, settings, seed, Deadline.NEVER, Progress.NONE);
    }
}

package org.hinan.shelter.seating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeatingMethodTest {

    private static final int NO_SEAT_SECONDS = 10_000;

    private static final Comparator<Seating> MOST_SEATED = Comparator.comparingLong(seating -> -seating.seated());
    private static final Comparator<Seating> LEAST_TOTAL = MOST_SEATED.thenComparingDouble(Seating::totalSeconds);
    private static final Comparator<Seating> FAIREST =
            MOST_SEATED.thenComparingDouble(Seating::longestSeconds).thenComparingDouble(Seating::totalSeconds);

    /** Solves, and checks that nobody is sent where they cannot go and no shelter is over its capacity. */
    private static Seating solve(SeatingMethod method, SeatingProblem problem) {
        Seating seating = method.solve(problem, Deadline.NEVER, Progress.NONE);
        assertThat(isValid(problem, seating.shelterOf())).isTrue();
        return seating;
    }

    private static boolean isValid(SeatingProblem problem, int[] shelterOf) {
        int[] room = problem.capacities().clone();
        for (int party = 0; party < shelterOf.length; party++) {
            if (shelterOf[party] != SeatingProblem.UNSEATED) {
                room[shelterOf[party]] -= problem.sizes()[party];
            }
        }
        return Arrays.stream(room).allMatch(left -> left >= 0)
                && Double.isFinite(Seating.of(problem, shelterOf).totalSeconds());
    }

    /** Some parties cannot reach some shelters, some shelters have no places, and places often run short. */
    private static SeatingProblem random(
            Random random, int mostParties, int mostShelters, int leastSize, int mostSize) {
        float[][] seconds = new float[1 + random.nextInt(mostShelters)][1 + random.nextInt(mostParties)];
        for (float[] shelter : seconds) {
            for (int party = 0; party < shelter.length; party++) {
                shelter[party] = random.nextInt(4) == 0 ? Float.POSITIVE_INFINITY : random.nextInt(60);
            }
        }
        int[] sizes = random.ints(seconds[0].length, leastSize, mostSize + 1).toArray();
        return new SeatingProblem(
                seconds,
                sizes,
                random.ints(seconds.length, 0, 2 + 2 * IntStream.of(sizes).sum() / seconds.length)
                        .toArray());
    }

    @Test
    void optimalGivesSeventyOnThePapersTable() {
        float[][] seconds = {{40, 30, 25, 20}, {10, 15, 20, 25}, {20, 15, 40, 10}};

        Seating seating =
                solve(SeatingMethod.OPTIMAL, new SeatingProblem(seconds, new int[] {1, 1, 1, 1}, new int[] {2, 1, 1}));

        assertThat(seating.totalSeconds()).isEqualTo(70);
        assertThat(seating.optimal()).isTrue();
    }

    @Test
    void optimalEqualsAGeneralMinimumCostFlow() {
        for (int seed = 0; seed < 200; seed++) {
            SeatingProblem problem = random(new Random(seed), 80, 8, 1, 1);

            Seating seating = solve(SeatingMethod.OPTIMAL, problem);

            assertThat(seating.totalSeconds() + NO_SEAT_SECONDS * (problem.parties() - seating.seated()))
                    .as("seed %d", seed)
                    .isEqualTo(flowCost(problem));
            assertThat(seating.optimal()).isTrue();
        }
    }

    private static double flowCost(SeatingProblem problem) {
        var graph = new SimpleDirectedWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        Map<DefaultWeightedEdge, Integer> capacities = new HashMap<>();
        for (int shelter = 0; shelter < problem.shelters(); shelter++) {
            capacities.put(Graphs.addEdgeWithVertices(graph, "s" + shelter, "end", 0), problem.capacities()[shelter]);
        }
        for (int party = 0; party < problem.parties(); party++) {
            Graphs.addEdgeWithVertices(graph, "p" + party, "end", NO_SEAT_SECONDS);
            for (int shelter = 0; shelter < problem.shelters(); shelter++) {
                if (Float.isFinite(problem.seconds()[shelter][party])) {
                    Graphs.addEdgeWithVertices(graph, "p" + party, "s" + shelter, problem.seconds()[shelter][party]);
                }
            }
        }
        var flow = new MinimumCostFlowProblem.MinimumCostFlowProblemImpl<>(
                graph,
                node -> node.equals("end") ? -problem.parties() : node.startsWith("p") ? 1 : 0,
                edge -> capacities.getOrDefault(edge, 1));
        return new CapacityScalingMinimumCostFlow<String, DefaultWeightedEdge>()
                .getMinimumCostFlow(flow)
                .getCost();
    }

    @Test
    void bothMatchBruteForceForPartiesOfOneSize() {
        for (int seed = 0; seed < 400; seed++) {
            SeatingProblem problem = random(new Random(seed), 6, 3, 1 + seed % 3, 1 + seed % 3);
            List<Seating> all = everySeating(problem);

            Seating fair = solve(SeatingMethod.FAIR, problem);

            assertThat(fair).as("seed %d", seed).usingComparator(FAIREST).isEqualTo(Collections.min(all, FAIREST));
            assertThat(fair.optimal()).isTrue();
            assertThat(solve(SeatingMethod.OPTIMAL, problem))
                    .usingComparator(LEAST_TOTAL)
                    .isEqualTo(Collections.min(all, LEAST_TOTAL));
        }
    }

    @Test
    void withUnequalPartiesEveryClaimHoldsAndGreedyIsNeverBetter() {
        int proved = 0;
        for (int seed = 0; seed < 600; seed++) {
            SeatingProblem problem = random(new Random(seed), 6, 3, 1, 4);
            List<Seating> all = everySeating(problem);

            Seating optimal = solve(SeatingMethod.OPTIMAL, problem);
            Seating fair = solve(SeatingMethod.FAIR, problem);

            assertThat(LEAST_TOTAL.compare(optimal, solve(SeatingMethod.GREEDY, problem)))
                    .isNotPositive();
            assertThat(optimal.lowerBound() == null
                            || optimal.lowerBound()
                                    <= Collections.min(all, LEAST_TOTAL).totalSeconds())
                    .isTrue();
            assertThat(!optimal.optimal() || LEAST_TOTAL.compare(optimal, Collections.min(all, LEAST_TOTAL)) == 0)
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(!fair.optimal() || FAIREST.compare(fair, Collections.min(all, FAIREST)) == 0)
                    .as("seed %d", seed)
                    .isTrue();
            proved += optimal.optimal() ? 1 : 0;
        }
        assertThat(proved).isBetween(100, 550);
    }

    private static List<Seating> everySeating(SeatingProblem problem) {
        int choices = problem.shelters() + 1;
        return IntStream.range(0, (int) Math.pow(choices, problem.parties()))
                .mapToObj(code -> IntStream.iterate(code, rest -> rest / choices)
                        .limit(problem.parties())
                        .map(rest -> rest % choices - 1)
                        .toArray())
                .filter(shelterOf -> isValid(problem, shelterOf))
                .map(shelterOf -> Seating.of(problem, shelterOf))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void withNoTimeTheAnswerIsGreedysAndClaimsNothing(SeatingMethod method) {
        SeatingProblem problem = random(new Random(1), 50, 5, 1, 1);

        Seating seating = method.solve(problem, Deadline.inSeconds(0), Progress.NONE);

        assertThat(seating.shelterOf()).isEqualTo(GreedySeating.solve(problem, Progress.NONE));
        assertThat(seating.optimal()).isFalse();
    }
}

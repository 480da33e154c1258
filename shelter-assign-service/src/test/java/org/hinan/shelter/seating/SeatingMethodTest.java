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
import java.util.stream.Stream;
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

            assertThat(withPenalty(problem, seating)).as("seed %d", seed).isEqualTo(flowCost(problem, Float.MAX_VALUE));
            assertThat(seating.optimal()).isTrue();
        }
    }

    /**
     * Parties on a square, half of them in one corner, so that prices matter and a sample can mislead. Places run from
     * short to ample. Every third town has a wall down its middle, and every other one has many ties.
     */
    private static SeatingProblem town(int seed, int parties, int shelters, int mostSize) {
        Random random = new Random(seed);
        double[][] doors = Stream.generate(() -> random.doubles(2, 0, 100).toArray())
                .limit(shelters)
                .toArray(double[][]::new);
        float[][] seconds = new float[shelters][parties];
        int step = seed % 2 == 0 ? 1 : 15;
        for (int party = 0; party < parties; party++) {
            double[] home =
                    random.doubles(2, 0, random.nextBoolean() ? 30 : 100).toArray();
            for (int shelter = 0; shelter < shelters; shelter++) {
                double[] door = doors[shelter];
                boolean walled = seed % 3 == 0 && (home[0] < 50) != (door[0] < 50);
                int time = (int) Math.hypot(home[0] - door[0], home[1] - door[1]) / step * step;
                seconds[shelter][party] = walled ? Float.POSITIVE_INFINITY : time;
            }
        }
        int[] sizes = random.ints(parties, 1, mostSize + 1).toArray();
        int most = (int) (random.nextDouble(1.4, 3.2) * IntStream.of(sizes).sum() / shelters);
        return new SeatingProblem(seconds, sizes, random.ints(shelters, 0, most).toArray());
    }

    @Test
    void pricesFromASampleLeadToTheSameOptimumAsAGeneralFlow() {
        for (int seed = 0; seed < 36; seed++) {
            SeatingProblem problem = town(seed, 400, 3 + seed % 11, 1);
            Seating seating = solve(SeatingMethod.OPTIMAL, problem);
            assertThat(withPenalty(problem, seating)).as("seed %d", seed).isEqualTo(flowCost(problem, Float.MAX_VALUE));
            assertThat(seating.optimal()).isTrue();
        }
    }

    @Test
    void aGeneralFlowLosesSeatsUnderAnyLimitBelowFairs() {
        for (int seed = 0; seed < 18; seed++) {
            SeatingProblem problem = town(seed, 200, 3 + seed % 7, 1);
            Seating fair = solve(SeatingMethod.FAIR, problem);
            assertThat(fair.seated())
                    .isEqualTo(solve(SeatingMethod.OPTIMAL, problem).seated());
            assertThat(withPenalty(problem, fair))
                    .as("seed %d", seed)
                    .isEqualTo(flowCost(problem, fair.longestSeconds()));
            assertThat(flowCost(problem, fair.longestSeconds() - 1) - withPenalty(problem, fair))
                    .as("seed %d", seed)
                    .isGreaterThan(NO_SEAT_SECONDS / 2.0);
            assertThat(fair.optimal()).isTrue();
        }
    }

    @Test
    void theBoundForUnequalPartiesIsTheOptimumOfTheirPersonsAndTheGapIsSmall() {
        for (int seed = 0; seed < 30; seed++) {
            SeatingProblem problem = town(seed, 3_000, 12, 6);
            int[] capacities =
                    IntStream.of(problem.capacities()).map(places -> places + 6).toArray();
            int[] partyOfPerson = IntStream.range(0, problem.parties())
                    .flatMap(party -> IntStream.generate(() -> party).limit(problem.sizes()[party]))
                    .toArray();
            int[] ones = IntStream.of(partyOfPerson).map(party -> 1).toArray();
            Seating persons = solve(
                    SeatingMethod.OPTIMAL,
                    new SeatingProblem(problem.only(partyOfPerson, capacities).times(), ones, capacities));
            Seating parties =
                    solve(SeatingMethod.OPTIMAL, new SeatingProblem(problem.times(), problem.sizes(), capacities));
            assertThat(parties.lowerBound()).as("seed %d", seed).isEqualTo(persons.totalSeconds());
            assertThat(parties.gap()).as("seed %d", seed).isLessThan(0.002);
        }
    }

    @Test
    void someOfThePartiesCanBeSeatedAlone() {
        float[][] seconds = {{40, 30, 25, 20}, {10, 15, 20, 25}, {20, 15, 40, 10}};
        SeatingProblem all = new SeatingProblem(seconds, new int[] {2, 1, 1, 2}, new int[] {9, 9, 9});
        Seating seating = solve(SeatingMethod.OPTIMAL, all.only(new int[] {3, 0}, new int[] {2, 0, 2}));
        assertThat(seating.shelterOf()).containsExactly(0, 2);
        assertThat(seating.totalSeconds()).isEqualTo(80);
    }

    private static double withPenalty(SeatingProblem problem, Seating seating) {
        return seating.totalSeconds() + NO_SEAT_SECONDS * (problem.parties() - seating.seated());
    }

    private static double flowCost(SeatingProblem problem, float limit) {
        var graph = new SimpleDirectedWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        Map<DefaultWeightedEdge, Integer> capacities = new HashMap<>();
        for (int shelter = 0; shelter < problem.shelters(); shelter++) {
            capacities.put(Graphs.addEdgeWithVertices(graph, "s" + shelter, "end", 0), problem.capacities()[shelter]);
        }
        for (int party = 0; party < problem.parties(); party++) {
            Graphs.addEdgeWithVertices(graph, "p" + party, "end", NO_SEAT_SECONDS);
            for (int shelter = 0; shelter < problem.shelters(); shelter++) {
                if (problem.seconds(party, shelter) <= limit) {
                    Graphs.addEdgeWithVertices(graph, "p" + party, "s" + shelter, problem.seconds(party, shelter));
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

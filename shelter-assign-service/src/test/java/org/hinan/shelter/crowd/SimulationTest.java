package org.hinan.shelter.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Party;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalksTo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    /**
     * <pre>
     * A=========B    100 m by 5 m, with everyone at A and the shelter at B
     * </pre>
     */
    @ParameterizedTest
    @CsvSource({
        // n = π × 200 ÷ 500 = 1.257, so they walk freely: 100 ÷ 1.2
        "BANDS, 200, 83.33",
        // n = 1.885, where the second band's formula would be above the free speed
        "BANDS, 300, 83.33",
        // n = 3.770: 100 ÷ (1.2 − (0.754 − 0.4))
        "BANDS, 600, 118.20",
        // n = 12.566: 100 ÷ (0.7 ÷ 12.566)
        "BANDS, 2000, 1795.20",
        // n = 62.8 would give 0.011 m/s: 100 ÷ 0.02
        "BANDS, 10000, 5000",
        // 2 persons a square metre: 100 ÷ (1.2 × (1 − exp(−1.913 × (1 ÷ 2 − 1 ÷ 5.4))))
        "WEIDMANN, 1000, 184.19",
        "WEIDMANN, 3000, 5000"
    })
    void aCorridorTakesTheTimeWorkedOutByHand(SpeedModel model, int persons, double seconds) {
        Crowd crowd = corridor(100, Collections.nCopies(persons / 2, Crowds.party(0, 0, 2, 1.2)), 100);
        JamLog log = new JamLog(crowd.ground(), model);

        Outcome outcome =
                Simulation.run(crowd, new int[] {persons}, Strategies.nearest(crowd), model, log, Progress.NONE);

        assertThat(outcome.arrived()).isEqualTo(persons);
        assertThat(outcome.meanSeconds()).isCloseTo(seconds, within(0.05));
        assertThat(outcome.stdDevSeconds()).isCloseTo(0, within(1e-6));
        JamLog.Replay replay = log.replay(outcome);
        assertThat(replay.peakDensity()).isCloseTo(persons / 500.0, within(1e-3));
        assertThat(replay.frames()).isBetween(2, JamLog.MOST_FRAMES);
        JamLog.LinkLog link = replay.links().get(0);
        assertThat((double) link.densities()[replay.frames() - 2]).isCloseTo(persons / 500.0, within(1e-3));
        assertThat(link.jammedSeconds()).isEqualTo(persons >= 955 ? outcome.endSeconds() : 0);
    }

    @Test
    void aShortLinkCountsAsTenMetres() {
        Crowd crowd = corridor(4, List.of(Crowds.party(0, 0, 60, 1.2)), 4);

        // n = π × 60 ÷ (10 × 5) = 3.770
        assertThat(run(crowd, new int[] {60}, Strategies.nearest(crowd)).meanSeconds())
                .isCloseTo(4 / 0.846, within(0.01));
    }

    /**
     * <pre>
     * A--x-y-1------2---------3--B    shelters at 100, 200 and 400 m
     * </pre>
     */
    @Test
    void whoeverIsTurnedAwayTriesTheNextAndIsStrandedAfterTheLast() {
        List<Party> parties =
                List.of(Crowds.party(20.5, 0, 2, 1), Crowds.party(50.5, 0, 2, 1), Crowds.party(0.5, 0, 3, 1));
        Crowd crowd = corridor(500, parties, 100, 200, 400);

        Outcome outcome = run(crowd, new int[] {3, 2, 2}, Strategies.nearest(crowd));

        assertThat(outcome.shelterOf()).containsExactly(1, 0, Outcome.STRANDED);
        assertThat(outcome.seconds()[1]).isCloseTo(49.5, within(0.01));
        assertThat(outcome.seconds()[0]).isCloseTo(80 + 100, within(0.01));
        assertThat(outcome.turnedAway()).isEqualTo(5);
        assertThat(outcome.stranded()).isEqualTo(3);
        assertThat(outcome.curve(100)).containsExactly(0, 2 / 7.0, 4 / 7.0);
    }

    @Test
    void complianceIsTheShareThatFollowsThePlan() {
        Crowd crowd = corridor(500, Collections.nCopies(50, Crowds.party(0, 0, 1, 1)), 100, 400);
        int[] far = new int[50];
        Arrays.fill(far, 1);
        Way[] planned = CheapestWays.to(far, crowd, 0, Progress.NONE);

        for (double compliance : new double[] {0, 0.2, 0.8, 1}) {
            assertThat(run(crowd, new int[] {50, 50}, Strategies.plan(crowd, planned, compliance, 7))
                            .loads(2)[1])
                    .isEqualTo(Math.round(compliance * 50));
        }
    }

    @Test
    void randomChoosesEachShelterAsOftenAndDependsOnTheSeed() {
        Crowd crowd = corridor(500, Collections.nCopies(3000, Crowds.party(0, 0, 1, 1)), 100, 200, 400);
        int[] capacities = {3000, 3000, 3000};

        Outcome outcome = run(crowd, capacities, Strategies.random(crowd, 0, Progress.NONE));

        assertThat(Arrays.stream(outcome.loads(3)).boxed())
                .allSatisfy(load -> assertThat(load).isBetween(900L, 1100L));
        assertThat(run(crowd, capacities, Strategies.random(crowd, 0, Progress.NONE))
                        .shelterOf())
                .isEqualTo(outcome.shelterOf());
        assertThat(run(crowd, capacities, Strategies.random(crowd, 1, Progress.NONE))
                        .shelterOf())
                .isNotEqualTo(outcome.shelterOf());
    }

    @Test
    void agreesWithAPlainSimulationAndNeverLosesAnyoneOrOverfills() {
        long stranded = 0;
        for (int seed = 0; seed < 36; seed++) {
            Random random = new Random(seed);
            Crowd crowd = Crowds.random(random, 1 + random.nextInt(12), 120, 30, seed >= 24);
            int shelters = crowd.ground().shelters().size();
            int[] capacities = random.ints(shelters, 0, 5000 / shelters).toArray();
            SpeedModel model = SpeedModel.values()[seed % 2];
            Way[] planned = CheapestWays.to(random.ints(120, -1, shelters).toArray(), crowd, 0, Progress.NONE);
            Strategy strategy = List.of(
                            Strategies.nearest(crowd),
                            Strategies.random(crowd, seed, Progress.NONE),
                            Strategies.plan(crowd, planned, 0.7, seed))
                    .get(seed % 3);

            Outcome fast = Simulation.run(crowd, capacities, strategy, model, Watcher.NONE, Progress.NONE);
            PlainSimulation plain = new PlainSimulation(crowd, capacities, strategy, model);

            assertThat(fast.shelterOf()).as("seed %d", seed).isEqualTo(plain.shelterOf);
            assertThat(fast.seconds()).containsExactly(plain.seconds, within(1e-6));
            assertThat(fast.turnedAway()).isEqualTo(plain.turnedAway());
            assertThat(fast.outOfTime()).isZero();
            assertThat(IntStream.range(0, 120))
                    .as("each enters a shelter that admits it")
                    .allMatch(party -> fast.shelterOf()[party] < 0
                            || !crowd.grounds()
                                    .get(party)
                                    .shelters()
                                    .get(fast.shelterOf()[party])
                                    .pieces()
                                    .isEmpty());
            long[] loads = fast.loads(shelters);
            assertThat(Arrays.stream(loads).sum() + fast.stranded())
                    .isEqualTo(Arrays.stream(crowd.sizes()).sum());
            IntStream.range(0, shelters)
                    .forEach(shelter -> assertThat(loads[shelter]).isLessThanOrEqualTo(capacities[shelter]));
            stranded += fast.stranded();
        }
        assertThat(stranded).as("some cases run short of places").isPositive();
    }

    @Test
    void onwardWaysAreTheShortestAndComeNearestFirst() {
        for (int seed = 0; seed < 10; seed++) {
            Crowd crowd = Crowds.random(new Random(seed), 20, 10, 1);
            Ground ground = crowd.ground();
            OnwardWays onward = new OnwardWays(ground);
            for (Way start : Stream.of(crowd.nearest().byParty())
                    .filter(Objects::nonNull)
                    .toList()) {
                double[] expected = ground.shelters().stream()
                        .flatMap(shelter -> new WalksTo(ground.streets(), List.of(shelter), 0)
                                .from(List.of(Origin.at(start.end()))).stream())
                        .mapToDouble(WalksTo.Walk::length)
                        .sorted()
                        .toArray();
                BitSet tried = new BitSet();
                for (double metres : expected) {
                    Way way = onward.nearest(start.end(), tried);
                    assertThat(way.metres()).isCloseTo(metres, within(1e-6));
                    tried.set(way.shelter());
                }
                assertThat(onward.nearest(start.end(), tried)).isNull();
            }
        }
    }

    private static Outcome run(Crowd crowd, int[] capacities, Strategy strategy) {
        return Simulation.run(crowd, capacities, strategy, SpeedModel.BANDS, Watcher.NONE, Progress.NONE);
    }

    private static Crowd corridor(double metres, List<Party> parties, double... shelters) {
        StreetNetwork network = new DrawnTown()
                .node('A', 0, 0)
                .node('B', metres, 0)
                .streets("AB")
                .build();
        return Crowds.on(
                DrawnTown.walkers(network),
                Arrays.stream(shelters)
                        .mapToObj(east -> DrawnTown.shelter("s" + east, east, 0, 0))
                        .toList(),
                parties);
    }
}

package org.hinan.shelter.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;
import org.hinan.shelter.districts.Wards;
import org.junit.jupiter.api.Test;

class SwarmTest {
    private static final int DRAWS = 20_000;

    /** Two neighbours, each 100, 200 and 400 m from four shelters, and with no way to the last. */
    private static final Ward PAIR = new Ward(
            new int[] {10, 10},
            new int[][] {{1}, {0}},
            new int[] {10, 10, 10, 10},
            new double[][] {{100, 200, 400, Double.POSITIVE_INFINITY}, {100, 200, 400, Double.POSITIVE_INFINITY}},
            new int[2][4][0]);

    private static double[] shares(Stream<int[]> plans) {
        double[] shares = new double[4];
        plans.forEach(plan -> shares[plan[0]] += 1.0 / DRAWS);
        return shares;
    }

    @Test
    void aDistrictFirstDrawsItsShelterInInverseProportionToDistance() {
        double[] shares =
                shares(Stream.of(new Swarm(PAIR, Rules.NONE, 1).start(DRAWS)).map(Plan::shelterOf));

        assertThat(shares).containsExactly(new double[] {4 / 7.0, 2 / 7.0, 1 / 7.0, 0}, within(0.01));
    }

    @Test
    void anUpdateTakesAFifthFromEachBestAndTheRestFromANeighbour() {
        Swarm swarm = new Swarm(PAIR, Rules.NONE, 1);

        double[] shares = shares(Stream.generate(() -> swarm.move(new int[] {0, 2}, new int[] {0, 0}, new int[] {1, 1}))
                .limit(DRAWS));

        assertThat(shares).containsExactly(new double[] {0.2, 0.2, 0.6, 0}, within(0.01));
    }

    @Test
    void theArchiveHoldsTheEndsOfASmallWardsFrontAndKeepsToThePins() {
        Ward ward = Wards.draw(new Random(2), 6, 3, Wards.Crossing.NONE);
        Rules pinned =
                new Rules(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Map.of(0, 1), Map.of(2, Set.of(0)));
        List<double[]> exact = Wards.frontOf(ward, Wards.validPlans(ward, pinned));

        List<Plan> plans = new Swarm(ward, pinned, 1)
                .run(500, 100, Deadline.NEVER, Progress.NONE)
                .plans();

        assertThat(plans).allMatch(plan -> Wards.isValid(ward, pinned, plan.shelterOf()));
        assertThat(plans.get(0).totalMetres()).isCloseTo(exact.get(0)[0], within(1e-9));
        assertThat(plans.get(plans.size() - 1).loadStdDev()).isCloseTo(exact.get(exact.size() - 1)[1], within(1e-9));
    }

    @Test
    void updatesImproveOnTheStartAndASeedRepeats() {
        // Forty districts along a street, with a shelter at every tenth.
        Ward ward = new Ward(
                IntStream.range(0, 40).map(district -> 50 + district).toArray(),
                IntStream.range(0, 40)
                        .mapToObj(district -> new int[] {Math.max(0, district - 1), Math.min(39, district + 1)})
                        .toArray(int[][]::new),
                new int[] {500, 500, 500, 500},
                IntStream.range(0, 40)
                        .mapToObj(district -> IntStream.range(0, 4)
                                .mapToDouble(shelter -> 50 + 100 * Math.abs(district - 5 - 10 * shelter))
                                .toArray())
                        .toArray(double[][]::new),
                new int[40][4][0]);
        IntFunction<Front> after =
                updates -> new Swarm(ward, Rules.NONE, 1).run(100, updates, Deadline.NEVER, Progress.NONE);

        assertThat(after.apply(100).plans())
                .usingRecursiveComparison()
                .isEqualTo(after.apply(100).plans());
        assertThat(after.apply(100).plans().get(0).totalMetres())
                .isLessThan(0.8 * after.apply(0).plans().get(0).totalMetres());
    }
}

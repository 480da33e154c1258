package org.hinan.shelter.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;
import org.hinan.shelter.districts.Wards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnumerationTest {
    private static final long ENOUGH = 256L << 20;

    private static Enumeration run(Ward ward, Rules rules, int samples, long bytes) {
        return Enumeration.of(Options.of(ward, rules), samples, 7, bytes, Deadline.NEVER, Progress.NONE);
    }

    private static void assertFront(Front front, Ward ward, Rules rules, List<double[]> expected) {
        assertThat(front.plans()).hasSameSizeAs(expected);
        for (int index = 0; index < expected.size(); index++) {
            Plan plan = front.plans().get(index);
            assertThat(Wards.isValid(ward, rules, plan.shelterOf())).isTrue();
            assertThat(Wards.scores(ward, plan.shelterOf())).containsExactly(expected.get(index), within(1e-8));
            assertThat(new double[] {plan.totalMetres(), plan.loadStdDev()})
                    .containsExactly(expected.get(index), within(1e-8));
        }
    }

    @ParameterizedTest
    @EnumSource
    void countAndFrontEqualBruteForce(Wards.Crossing crossing) {
        int withAChoice = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 7919L);
            Ward ward = Wards.draw(random, 1 + seed % 8, 1 + random.nextInt(4), crossing);
            Rules rules = seed % 10 == 0 ? Rules.NONE : Wards.drawRules(random, ward);
            List<int[]> valid = Wards.validPlans(ward, rules);

            Enumeration found = run(ward, rules, 3, ENOUGH);

            assertThat(found.shortfall()).isNull();
            assertThat(found.count()).as("seed %d", seed).isEqualTo(valid.size());
            assertFront(found.front(), ward, rules, Wards.frontOf(ward, valid));
            assertThat(found.samples())
                    .hasSize(valid.isEmpty() ? 0 : 3)
                    .allMatch(plan -> Wards.isValid(ward, rules, plan.shelterOf()));
            withAChoice += found.front().plans().size() > 1 ? 1 : 0;
        }
        assertThat(withAChoice).isGreaterThan(30);
    }

    @Test
    void samplesPassAChiSquaredTest() {
        Ward ward = Wards.draw(new Random(5), 6, 3, Wards.Crossing.TANGLED);
        int plans = Wards.validPlans(ward, Rules.NONE).size();
        int each = 200;

        Map<String, Long> drawn = run(ward, Rules.NONE, plans * each, ENOUGH).samples().stream()
                .collect(Collectors.groupingBy(plan -> Arrays.toString(plan.shelterOf()), Collectors.counting()));

        double chiSquared = drawn.values().stream()
                .mapToDouble(count -> Math.pow(count - each, 2) / each)
                .sum();
        assertThat(plans).isGreaterThan(20);
        assertThat(drawn).hasSize(plans);
        assertThat(chiSquared).isCloseTo(plans - 1, within(3 * Math.sqrt(2.0 * (plans - 1))));
    }

    /** Shelters stand along a street, with three districts between each two. A walk crosses those on its way. */
    private static Ward street(int gaps) {
        double[][] metres = new double[3 * gaps][gaps + 1];
        int[][][] crosses = new int[3 * gaps][gaps + 1][0];
        for (int district = 0; district < metres.length; district++) {
            int gap = district / 3;
            Arrays.fill(metres[district], Double.POSITIVE_INFINITY);
            metres[district][gap] = 100 * (1 + district % 3);
            metres[district][gap + 1] = 100 * (3 - district % 3);
            crosses[district][gap] = IntStream.range(3 * gap, district).toArray();
            crosses[district][gap + 1] =
                    IntStream.range(district + 1, 3 * gap + 3).toArray();
        }
        return new Ward(filled(3 * gaps, 100), new int[3 * gaps][0], filled(gaps + 1, 300), metres, crosses);
    }

    private static int[] filled(int length, int value) {
        return IntStream.generate(() -> value).limit(length).toArray();
    }

    @Test
    void threeHundredDistrictsAreCountedPastALong() {
        Enumeration found = run(street(100), Rules.NONE, 0, ENOUGH);

        assertThat(found.count()).isEqualTo(BigInteger.valueOf(4).pow(100));
        assertThat(found.shortfall()).isNull();
        assertThat(found.front().plans().get(0).totalMetres()).isEqualTo(100 * 400);
    }

    @Test
    void twoHundredDistrictsCanBeUndecidedAtOnce() {
        int districts = 200;
        double[][] metres = new double[districts][];
        int[][][] crosses = new int[districts][][];
        for (int district = 0; district < districts; district++) {
            metres[district] = new double[] {district, 2.0 * (districts - district)};
            crosses[district] = new int[][] {
                IntStream.range(0, district).toArray(),
                IntStream.range(district + 1, districts).toArray()
            };
        }
        Ward ward = new Ward(filled(districts, 10), new int[districts][0], filled(2, 1000), metres, crosses);
        List<int[]> cuts = IntStream.rangeClosed(0, districts)
                .mapToObj(cut -> IntStream.range(0, districts)
                        .map(district -> district < cut ? 0 : 1)
                        .toArray())
                .toList();

        Enumeration found = run(ward, Rules.NONE, 0, ENOUGH);

        assertThat(found.count()).isEqualTo(districts + 1);
        assertFront(found.front(), ward, Rules.NONE, Wards.frontOf(ward, cuts));
    }

    @Test
    void withNoMemoryForADiagramTheSearchGivesValidPlansAndClaimsNothing() {
        int whole = 0;
        int cases = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed * 7919L);
            Ward ward = Wards.draw(random, 7, 3, Wards.Crossing.values()[seed % 3]);
            Rules rules = Wards.drawRules(random, ward);
            List<double[]> exact = Wards.frontOf(ward, Wards.validPlans(ward, rules));

            Enumeration found = run(ward, rules, 5, 0);

            assertThat(found.samples()).isEmpty();
            if (exact.isEmpty()) {
                assertThat(found.count()).isZero();
                continue;
            }
            assertThat(found.count()).isNull();
            assertThat(found.shortfall()).hasMessageContaining("memory");
            assertThat(found.front().plans())
                    .isNotEmpty()
                    .allMatch(plan -> Wards.isValid(ward, rules, plan.shelterOf()));
            cases++;
            whole += exact.stream().allMatch(best -> found.front().leastDeviationWithin(best[0]) < best[1] + 1e-9)
                    ? 1
                    : 0;
        }
        assertThat(cases).isGreaterThan(10);
        assertThat(whole).isGreaterThanOrEqualTo(cases - 1);
    }

    @Test
    void whereverTheMemoryRunsOutWhatIsClaimedIsTrue() {
        Ward ward = Wards.draw(new Random(3), 7, 3, Wards.Crossing.NONE);
        List<int[]> valid = Wards.validPlans(ward, Rules.NONE);
        Set<List<Boolean>> endings = new HashSet<>();
        for (long bytes = 1000; bytes < 1_000_000; bytes += bytes / 6) {
            Enumeration found = run(ward, Rules.NONE, 0, bytes);

            endings.add(List.of(found.count() != null, found.shortfall() == null));
            assertThat(found.count()).isIn(null, BigInteger.valueOf(valid.size()));
            assertThat(found.front().plans()).isNotEmpty();
            if (found.shortfall() == null) {
                assertFront(found.front(), ward, Rules.NONE, Wards.frontOf(ward, valid));
            }
        }
        assertThat(endings).contains(List.of(false, false), List.of(true, true));
    }

    @Test
    void aCancellationIsHeard() {
        Progress cancelled = share -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() ->
                        Enumeration.of(Options.of(street(50), Rules.NONE), 0, 0, ENOUGH, Deadline.NEVER, cancelled))
                .isInstanceOf(CancellationException.class);
    }
}

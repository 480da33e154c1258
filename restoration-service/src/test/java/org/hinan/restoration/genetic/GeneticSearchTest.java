package org.hinan.restoration.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneticSearchTest {

    @Test
    void beatsThePapersMonteCarloOnTwoTravellers() {
        GeneticSettings settings =
                new GeneticSettings(100, 100, Crossover.ONE_POINT, 0.7, 0.05, 1.5, OptionalInt.empty());

        double[] tours = IntStream.rangeClosed(1, 30)
                .mapToDouble(
                        seed -> run(TwoTravellers.SPACE, settings, seed).best().objective())
                .sorted()
                .toArray();

        assertThat((tours[14] + tours[15]) / 2).isLessThan(317.083);
        assertThat(tours[0]).as("the true optimum is 256.646").isGreaterThan(256.645);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 20, 21, 724, 5000})
    void spendsExactlyItsBudget(int budget) {
        AtomicInteger calls = new AtomicInteger();
        SearchSpace counted = new SearchSpace(15, 2, chromosome -> {
            calls.incrementAndGet();
            return TwoTravellers.SPACE.objective().applyAsDouble(chromosome);
        });

        assertThat(run(counted, GeneticSettings.PAPER.spending(budget), 1).evaluations())
                .isEqualTo(calls.getAndSet(0))
                .isEqualTo(budget);
        assertThat(MonteCarlo.run(counted, budget, 1, Deadline.NEVER, Progress.NONE).length)
                .isEqualTo(calls.get())
                .isEqualTo(budget);
    }

    @Test
    void keepsTheBestAndRepeatsItself() {
        GeneticSearch.Evolution result = run(TwoTravellers.SPACE, GeneticSettings.PAPER, 1);

        assertThat(result.history()).allMatch(stage -> stage.mean() >= stage.best() - 1e-9);
        assertThat(result.history().stream().mapToDouble(Generation::best).toArray())
                .hasSize(51)
                .isSortedAccordingTo((first, second) -> Double.compare(second, first))
                .endsWith(TwoTravellers.SPACE
                        .objective()
                        .applyAsDouble(result.best().chromosome()));
        assertThat(run(TwoTravellers.SPACE, GeneticSettings.PAPER, 1).best()).isEqualTo(result.best());
        assertThat(run(TwoTravellers.SPACE, GeneticSettings.PAPER, 2).best()).isNotEqualTo(result.best());
    }

    @Test
    void monteCarloDrawsEveryChromosomeAlike() {
        SearchSpace numbered = new SearchSpace(
                3,
                2,
                chromosome -> Arrays.hashCode(chromosome.order()) * 8.0
                        + 4 * chromosome.crews()[0]
                        + 2 * chromosome.crews()[1]
                        + chromosome.crews()[2]);

        Map<Double, Long> counts = Arrays.stream(MonteCarlo.run(numbered, 48_000, 1, Deadline.NEVER, Progress.NONE))
                .boxed()
                .collect(Collectors.groupingBy(number -> number, Collectors.counting()));

        assertThat(counts.values()).hasSize(48).allMatch(count -> Math.abs(count - 1000) < 130);
    }

    @Test
    void aPassedDeadlineStillGivesAnAnswer() {
        Deadline passed = Deadline.inSeconds(0);

        assertThat(GeneticSearch.run(TwoTravellers.SPACE, GeneticSettings.PAPER, 1, passed, Progress.NONE)
                        .evaluations())
                .isOne();
        assertThat(MonteCarlo.run(TwoTravellers.SPACE, 100, 1, passed, Progress.NONE))
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(Crossover.class)
    void everyChromosomeIsValidAtAnySize(Crossover crossover) {
        for (int size = 0; size < 8; size++) {
            for (int crewCount = 1; crewCount < 4; crewCount++) {
                int[] sites = IntStream.range(0, size).toArray();
                int crews = crewCount;
                SearchSpace space = new SearchSpace(size, crews, chromosome -> {
                    assertThat(chromosome.order()).containsExactlyInAnyOrder(sites);
                    assertThat(Arrays.stream(chromosome.crews()).filter(crew -> crew >= 0 && crew < crews))
                            .hasSize(sites.length);
                    return Arrays.stream(chromosome.crews()).sum();
                });
                GeneticSettings settings = new GeneticSettings(9, 60, crossover, 0.9, 0.5, 2, OptionalInt.empty());

                assertThat(run(space, settings, size).best().objective()).isZero();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Crossover.class)
    void theShorterSideIsSwapped(Crossover crossover) {
        SplittableRandom random = new SplittableRandom(1);
        IntStream counts = IntStream.range(0, 200).map(draw -> {
            boolean[] swapped = crossover.swappedPositions(9, random);
            return (int)
                    IntStream.range(0, 9).filter(position -> swapped[position]).count();
        });

        assertThat(counts).contains(1, 2, 3, 4).allMatch(count -> count <= 4);
    }

    @Test
    void orderCrossoverTakesTheMatesCrewsAndOrder() {
        Chromosome parent = new Chromosome(new int[] {0, 0, 0, 0, 0, 0}, new int[] {0, 1, 2, 3, 4, 5});
        Chromosome mate = new Chromosome(new int[] {1, 1, 1, 1, 2, 3}, new int[] {5, 2, 3, 0, 4, 1});

        Chromosome child = parent.crossedWith(mate, new boolean[] {false, false, false, true, true, true});

        assertThat(child.crews()).containsExactly(0, 0, 0, 1, 2, 3);
        assertThat(child.order()).containsExactly(0, 1, 2, 5, 3, 4);
    }

    @Test
    void fitnessFollowsThePapersFormula() {
        double[] objectives = {10, 20, 30, 100};
        double mean = 40;
        double a = mean * (2 - 1) / (mean - 10);
        double b = mean * (2 * mean - 10) / (mean - 10);
        double[] expected = Arrays.stream(objectives)
                .map(objective -> Math.max(0, -a * objective + b) / mean)
                .toArray();

        assertThat(Roulette.fitness(objectives, 2)).containsExactly(expected, within(1e-12));
        assertThat(Roulette.fitness(new double[] {0.1, 0.1, 0.1}, 2)).containsExactly(1, 1, 1);
        assertThat(Roulette.draw(new double[] {3, 0, 1}, 4, new SplittableRandom(1)))
                .containsExactlyInAnyOrder(0, 0, 0, 2);
    }

    @Test
    void refusesAnEmptyBudget() {
        assertThatThrownBy(() -> GeneticSettings.PAPER.spending(0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'evaluations' is 0");
    }

    private static GeneticSearch.Evolution run(SearchSpace space, GeneticSettings settings, long seed) {
        return GeneticSearch.run(space, settings, seed, Deadline.NEVER, Progress.NONE);
    }
}

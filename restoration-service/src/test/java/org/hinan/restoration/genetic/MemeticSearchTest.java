package org.hinan.restoration.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemeticSearchTest {
    /** What the default method allows for fifteen sites. */
    private static final int BUDGET = 90_000;

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4})
    void findsTheTwoTravellersOptimum(long seed) {
        Scored best = MemeticSearch.run(TwoTravellers.SPACE, List.of(), BUDGET, seed, Deadline.NEVER, Progress.NONE);

        assertThat(best.objective())
                .isCloseTo(256.646, within(0.0005))
                .isEqualTo(TwoTravellers.SPACE.objective().applyAsDouble(best.chromosome()));
        assertThat(best.chromosome().order())
                .containsExactlyInAnyOrder(IntStream.range(0, 15).toArray());
    }

    @Test
    void keepsToItsBudget() {
        AtomicInteger calls = new AtomicInteger();

        MemeticSearch.run(
                new SearchSpace(6, 3, chromosome -> calls.incrementAndGet() % 7),
                List.of(),
                5000,
                0,
                Deadline.NEVER,
                Progress.NONE);

        assertThat(calls).hasValue(5000);
    }
}

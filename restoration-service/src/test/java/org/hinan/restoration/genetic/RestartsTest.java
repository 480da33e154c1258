package org.hinan.restoration.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.junit.jupiter.api.Test;

class RestartsTest {
    /** Two crews do twelve jobs of known days and worth, and each day of waiting costs a job's worth. */
    private static final SearchSpace JOBS = new SearchSpace(12, 2, chromosome -> {
        double[] busyUntil = new double[2];
        double cost = 0;
        for (int position = 0; position < 12; position++) {
            int job = chromosome.order()[position];
            int crew = chromosome.crews()[position];
            busyUntil[crew] += 1 + (job * 5 + crew * 3) % 7;
            cost += busyUntil[crew] * (1 + job);
        }
        return cost;
    });

    @Test
    void neverDoesWorseThanThePapersRunAndKeepsToItsBudget() {
        int better = 0;
        for (int seed = 0; seed < 10; seed++) {
            GeneticSettings paper = GeneticSettings.PAPER.spending(Restarts.paperBudget(12));
            double once = GeneticSearch.run(JOBS, paper, seed, Deadline.NEVER, Progress.NONE)
                    .objective();
            SearchResult result = Restarts.run(JOBS, 10_000, seed, Deadline.NEVER, Progress.NONE);
            assertThat(result.objective()).isLessThanOrEqualTo(once);
            assertThat(result.objective()).isEqualTo(JOBS.objective().applyAsDouble(result.best()));
            assertThat(result.evaluations()).isBetween(5_000, 10_000);
            better += result.objective() < once ? 1 : 0;
        }
        assertThat(better).isGreaterThan(5);
    }
}

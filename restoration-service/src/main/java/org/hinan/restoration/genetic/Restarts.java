package org.hinan.restoration.genetic;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * Spends a large budget on the genetic algorithm. A population soon converges, so several runs do better than one long
 * one. The first is the paper's own with the same seed, so that the answer is never worse than the paper's method gives.
 * The others have a larger population and far more mutation. Nothing proves the answer optimal.
 */
public final class Restarts {
    private static final GeneticSettings WIDE =
            new GeneticSettings(50, 0, Crossover.TWO_POINT, 0.7, 0.5, 2, OptionalInt.empty());

    private static final int RUN_EVALUATIONS_PER_SITE = 500;
    private static final int MOST_EVALUATIONS = 200_000;

    /** The default budget is held to about this many steps, so that it ends within seconds on any size of problem. */
    private static final double MOST_STEPS = 5e9;

    private Restarts() {}

    /** The default budget of a single run with the paper's settings: its 1,000 evaluations, or more for many sites. */
    public static int paperBudget(int sites) {
        return Math.max(1_000, 100 * sites);
    }

    /** The default budget of all runs together. It depends on the problem's size alone, so that a seed repeats. */
    public static int budget(int sites, int places) {
        double keys = places + 2.0 * sites;
        double stepsPerEvaluation = keys * (keys + 20.0 * sites);
        double wanted = Math.min(MOST_EVALUATIONS, 2_000.0 * sites * sites);
        return (int) Math.max(2 * paperBudget(sites), Math.min(wanted, MOST_STEPS / stepsPerEvaluation));
    }

    /** The best of the runs, with its own history and the evaluations of all. */
    public static SearchResult run(SearchSpace space, int budget, long seed, Deadline deadline, Progress progress) {
        int granted = Math.min(budget, paperBudget(space.siteCount()));
        SearchResult best = GeneticSearch.run(
                space,
                GeneticSettings.PAPER.spending(granted),
                seed,
                deadline,
                progress.part(0, (double) granted / budget));
        int evaluations = best.evaluations();
        SplittableRandom seeds = new SplittableRandom(seed);
        while (granted < budget && !deadline.passed()) {
            int share = Math.min(budget - granted, RUN_EVALUATIONS_PER_SITE * Math.max(1, space.siteCount()));
            Progress part = progress.part((double) granted / budget, (double) (granted + share) / budget);
            SearchResult result = GeneticSearch.run(space, WIDE.spending(share), seeds.nextLong(), deadline, part);
            granted += share;
            evaluations += result.evaluations();
            if (result.objective() < best.objective()) {
                best = result;
            }
        }
        return new SearchResult(best.best(), best.objective(), evaluations, best.history());
    }
}

package org.hinan.restoration.genetic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.SplittableRandom;
import org.hinan.network.task.Check;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/** The paper's baseline: the best of so many chromosomes drawn evenly at random, at one evaluation each. */
public final class MonteCarlo {

    private MonteCarlo() {}

    /** Draws until the budget is spent or the deadline passes, and at least once. */
    public static SearchResult run(
            SearchSpace space, int evaluations, long seed, Deadline deadline, Progress progress) {
        Check.range("evaluations", evaluations, 1, GeneticSettings.MAX_EVALUATIONS);
        SplittableRandom random = new SplittableRandom(seed);
        Chromosome best = Chromosome.random(space, random);
        double least = space.objective().applyAsDouble(best);
        DoubleArrayList draws = DoubleArrayList.of(least);
        while (draws.size() < evaluations && !deadline.passed()) {
            progress.report((double) draws.size() / evaluations);
            Chromosome chromosome = Chromosome.random(space, random);
            double objective = space.objective().applyAsDouble(chromosome);
            draws.add(objective);
            if (objective < least) {
                best = chromosome;
                least = objective;
            }
        }
        return new SearchResult(best, least, draws.size(), draws.toDoubleArray());
    }
}

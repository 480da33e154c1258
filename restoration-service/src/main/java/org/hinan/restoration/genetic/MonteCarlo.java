package org.hinan.restoration.genetic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.SplittableRandom;
import org.hinan.network.task.Check;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/** The paper's baseline: so many chromosomes drawn evenly at random, at one evaluation each. */
public final class MonteCarlo {
    private MonteCarlo() {}

    /** The objective of each draw. It draws until the budget is spent or the deadline passes, and at least once. */
    public static double[] run(SearchSpace space, int evaluations, long seed, Deadline deadline, Progress progress) {
        Check.range("evaluations", evaluations, 1, GeneticSettings.MAX_EVALUATIONS);
        SplittableRandom random = new SplittableRandom(seed);
        DoubleArrayList draws = new DoubleArrayList();
        do {
            progress.report((double) draws.size() / evaluations);
            draws.add(space.objective().applyAsDouble(Chromosome.random(space, random)));
        } while (draws.size() < evaluations && !deadline.passed());
        return draws.toDoubleArray();
    }
}

package org.hinan.shelter.seating;

import java.util.Optional;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * The most persons seated, then the least longest time, and then the least total. It bisects on a limit for any one
 * walk, and solves the {@link Transport} problem at each of up to 32 limits. Like that, it is exact for parties of one size.
 */
final class FairSeating {

    private FairSeating() {}

    static Seating solve(SeatingProblem problem, Seating fallback, Deadline deadline, Progress progress) {
        Seating best = OptimalSeating.solve(problem, fallback, deadline, progress.part(0, 0.1));
        // Whether no seating has more persons, and none with as many keeps to a limit that was given up.
        boolean proved = best.lowerBound() != null;
        // The bits of floats of zero or more are in the same order as the floats.
        int low = 0;
        for (int round = 0; low < Float.floatToIntBits(best.longestSeconds()); round++) {
            int middle = (low + Float.floatToIntBits(best.longestSeconds()) - 1) >>> 1;
            float limit = Float.intBitsToFloat(middle);
            Optional<Transport> split = Transport.solve(
                    problem, limit, deadline, progress.part(0.1 + round * 0.9 / 32, 0.1 + (round + 1) * 0.9 / 32));
            if (split.isEmpty()) {
                return best.withProof(false, null);
            }
            Seating within = OptimalSeating.whole(problem, split.get(), limit);
            if (within.seated() >= best.seated()) {
                best = OptimalSeating.proved(within, split.get());
            } else {
                proved &= split.get().seated() < best.seated();
                low = middle + 1;
            }
        }
        return best.withProof(proved && best.optimal(), best.lowerBound());
    }
}

package org.hinan.shelter.seating;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * The most persons seated, then the least longest time, and then the least total: the {@link Transport} problem under
 * the least limit on any one walk that loses no seat. Like that, it is exact for parties of one size.
 *
 * <p>The limit rises from below. Whenever it loses seats, some set of shelters is full, and the limit must at least let
 * the persons that they cannot hold reach another (Hall's condition). That takes a handful of rounds as a rule. If
 * unequal parties cannot be kept whole under that limit, it is loosened until they can.
 */
final class FairSeating {

    private static final int MOST_RETRIES = 10;

    /** The share by which a limit is first loosened, and also how near to the least that works is near enough. */
    private static final double SLACK = 0.01;

    private static final Comparator<Seating> FAIREST_FIRST = Comparator.<Seating>comparingLong(
                    seating -> -seating.seated())
            .thenComparingDouble(Seating::longestSeconds)
            .thenComparingDouble(Seating::totalSeconds);

    private FairSeating() {}

    static Seating solve(SeatingProblem problem, Deadline deadline, Progress progress) {
        Seating optimal = OptimalSeating.solve(problem, deadline, progress.part(0, 0.2));
        Transport split = underLeastLimit(problem, optimal, deadline, progress.part(0.2, 0.7))
                .orElse(null);
        if (split == null) {
            return optimal.withProof(false, null);
        }
        float least = split.costs().limit();
        Seating best = fairer(optimal.withProof(false, null), split, deadline, progress.part(0.7, 0.8));
        if (best.longestSeconds() <= least) {
            // Only where optimal has a bound is it known that no seating has more persons.
            return best.withProof(best.optimal() && optimal.lowerBound() != null, best.lowerBound());
        }
        Seating found = loosen(problem, best, least, deadline, progress.part(0.8, 1));
        return found.withProof(false, found.lowerBound());
    }

    /** The split solution under the least limit that seats as many persons, or nothing if the deadline passes first. */
    private static Optional<Transport> underLeastLimit(
            SeatingProblem problem, Seating optimal, Deadline deadline, Progress progress) {
        float low = limitToGetPast(new BitSet(), problem, optimal.seated());
        float high = optimal.longestSeconds();
        Progress rest = progress;
        for (int round = 0; ; round++) {
            // A crowd at one spot spills into one more shelter a round, so every other round halves the range instead.
            float limit = round < 2 || round % 2 == 1 ? low : (low + high) / 2;
            Optional<Transport> split = Transport.solve(new Costs(problem, limit), deadline, rest.part(0, 0.25));
            if (split.isEmpty()) {
                return split;
            } else if (split.get().seated() < optimal.seated()) {
                low = limitToGetPast(split.get().contested(), problem, optimal.seated());
            } else if (limit > low) {
                high = limit;
            } else {
                return split;
            }
            rest = rest.part(0.25, 1);
        }
    }

    /** The least limit under which those of so many persons that some shelters cannot hold can reach another. */
    private static float limitToGetPast(BitSet full, SeatingProblem problem, long persons) {
        Costs costs = new Costs(problem, Float.MAX_VALUE);
        int[] others = IntStream.range(0, problem.shelters())
                .filter(shelter -> !full.get(shelter))
                .toArray();
        double[] row = new double[problem.shelters() + 1];
        long[] soonestFirst = new long[problem.parties()];
        for (int party = 0; party < soonestFirst.length; party++) {
            costs.row(party, row);
            double soonest = Double.POSITIVE_INFINITY;
            for (int shelter : others) {
                soonest = row[shelter] < soonest ? row[shelter] : soonest;
            }
            soonestFirst[party] = TimedParty.of((float) soonest, party);
        }
        Arrays.sort(soonestFirst);
        long left = persons
                - full.stream().mapToLong(shelter -> costs.places()[shelter]).sum();
        float limit = 0;
        for (int index = 0; left > 0; index++) {
            limit = TimedParty.seconds(soonestFirst[index]);
            left -= problem.sizes()[TimedParty.party(soonestFirst[index])];
        }
        return limit;
    }

    private static Seating loosen(
            SeatingProblem problem, Seating start, float least, Deadline deadline, Progress progress) {
        Seating best = start;
        float low = least;
        for (int round = 0; round < MOST_RETRIES && best.longestSeconds() > low * (1 + SLACK); round++) {
            float limit = (float) Math.min(low * (1 + SLACK * (1 << round)), (low + best.longestSeconds()) / 2);
            Progress step = progress.part((double) round / MOST_RETRIES, (round + 1.0) / MOST_RETRIES);
            Optional<Transport> split = Transport.solve(new Costs(problem, limit), deadline, step.part(0, 0.5));
            if (split.isEmpty()) {
                break;
            }
            best = fairer(best, split.get(), deadline, step.part(0.5, 1));
            if (best.longestSeconds() > limit) {
                low = limit;
            }
        }
        return best;
    }

    /** The fairer of a seating and a split solution made whole. If it keeps to that one's limit, it gets its bound. */
    private static Seating fairer(Seating best, Transport split, Deadline deadline, Progress progress) {
        Seating whole = WholeParties.of(split, deadline, progress);
        Seating fairer = FAIREST_FIRST.compare(whole, best) < 0 ? whole : best;
        return fairer.longestSeconds() <= split.costs().limit() ? OptimalSeating.proved(fairer, split) : fairer;
    }
}

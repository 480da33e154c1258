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
 * the persons that they cannot hold reach another (Hall's condition). That takes a handful of rounds as a rule, and at
 * most one for each shelter. If unequal parties cannot be kept whole under that limit, a bisection finds one where they can.
 */
final class FairSeating {

    private static final int MOST_BISECTIONS = 10;

    private static final Comparator<Seating> FAIREST_FIRST = Comparator.<Seating>comparingLong(
                    seating -> -seating.seated())
            .thenComparingDouble(Seating::longestSeconds)
            .thenComparingDouble(Seating::totalSeconds);

    private FairSeating() {}

    static Seating solve(SeatingProblem problem, Deadline deadline, Progress progress) {
        Seating optimal = OptimalSeating.solve(problem, deadline, progress.part(0, 0.2));
        Transport split = underLeastLimit(problem, optimal.seated(), deadline, progress.part(0.2, 0.7))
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
        Seating found = bisect(problem, best, least, deadline, progress.part(0.8, 1));
        return found.withProof(false, found.lowerBound());
    }

    /** The split solution under the least limit that seats so many persons, or nothing if the deadline passes first. */
    private static Optional<Transport> underLeastLimit(
            SeatingProblem problem, long persons, Deadline deadline, Progress progress) {
        BitSet full = new BitSet();
        for (Progress rest = progress; !deadline.passed(); rest = rest.part(0.25, 1)) {
            Costs costs = new Costs(problem, limitToGetPast(full, problem, persons));
            Optional<Transport> split = Transport.solve(costs, deadline, rest.part(0, 0.25));
            if (split.isEmpty() || split.get().seated() >= persons) {
                return split;
            }
            full = split.get().contested();
        }
        return Optional.empty();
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

    private static Seating bisect(
            SeatingProblem problem, Seating start, float least, Deadline deadline, Progress progress) {
        Seating best = start;
        float low = least;
        for (int round = 0; round < MOST_BISECTIONS && best.longestSeconds() - low > 1; round++) {
            float limit = (low + best.longestSeconds()) / 2;
            Progress step = progress.part((double) round / MOST_BISECTIONS, (round + 1.0) / MOST_BISECTIONS);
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

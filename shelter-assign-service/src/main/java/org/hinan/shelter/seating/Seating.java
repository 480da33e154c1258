package org.hinan.shelter.seating;

import org.jspecify.annotations.Nullable;

/**
 * Each party's shelter, with what that adds up to. Totals are over persons.
 *
 * @param shelterOf by party; {@link SeatingProblem#UNSEATED} where it has none
 * @param optimal whether it is proved to be the best by its method's own measure
 * @param lowerBound the least total that as many persons could have if parties could split, where that is known
 */
public record Seating(
        int[] shelterOf,
        long seated,
        double totalSeconds,
        float longestSeconds,
        boolean optimal,
        @Nullable Double lowerBound) {

    /** A seating of which nothing is proved. */
    public static Seating of(SeatingProblem problem, int[] shelterOf) {
        long seated = 0;
        double total = 0;
        float longest = 0;
        for (int party = 0; party < shelterOf.length; party++) {
            if (shelterOf[party] != SeatingProblem.UNSEATED) {
                float seconds = problem.seconds(party, shelterOf[party]);
                seated += problem.sizes()[party];
                total += (double) seconds * problem.sizes()[party];
                longest = Math.max(longest, seconds);
            }
        }
        return new Seating(shelterOf, seated, total, longest, false, null);
    }

    Seating withProof(boolean proved, @Nullable Double bound) {
        return new Seating(shelterOf, seated, totalSeconds, longestSeconds, proved, bound);
    }

    /** The one that seats more persons, or else has the lesser total. */
    Seating better(Seating other) {
        return other.seated > seated || (other.seated == seated && other.totalSeconds < totalSeconds) ? other : this;
    }

    /** How far the total is above the lower bound, as a share of the total. Null where there is no bound. */
    public @Nullable Double gap() {
        if (lowerBound == null) {
            return null;
        }
        return totalSeconds == 0 ? 0 : Math.max(0, 1 - lowerBound / totalSeconds);
    }
}

package org.hinan.shelter.seating;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A seating made in turns, in which each turn has the room that those before it left.
 *
 * @param shelterOf by party; {@link SeatingProblem#UNSEATED} where it has none yet
 * @param room persons, by shelter
 * @param called the parties that have had a turn
 * @param optimal whether each turn is proved to be the best
 * @param gap the largest of the turns' gaps, or null if one has none
 */
public record FirstCall(
        SeatingProblem problem,
        int[] shelterOf,
        int[] room,
        BitSet called,
        boolean optimal,
        @Nullable Double gap) {

    /** Before any turn. */
    public static FirstCall none(SeatingProblem problem) {
        int[] shelterOf = new int[problem.parties()];
        Arrays.fill(shelterOf, SeatingProblem.UNSEATED);
        return new FirstCall(problem, shelterOf, problem.capacities().clone(), new BitSet(), true, 0.0);
    }

    /** Gives those of some parties that are still unseated a turn at some shelters. */
    public FirstCall then(IntPredicate parties, IntPredicate shelters, Function<SeatingProblem, Seating> method) {
        int[] asking = IntStream.range(0, shelterOf.length)
                .filter(party -> shelterOf[party] == SeatingProblem.UNSEATED && parties.test(party))
                .toArray();
        if (asking.length == 0 || IntStream.range(0, room.length).noneMatch(shelters)) {
            return this;
        }
        int[] offered = IntStream.range(0, room.length)
                .map(shelter -> shelters.test(shelter) ? room[shelter] : 0)
                .toArray();
        Seating turn = method.apply(
                asking.length == shelterOf.length
                        ? new SeatingProblem(problem.times(), problem.sizes(), offered)
                        : problem.only(asking, offered));
        int[] seated = shelterOf.clone();
        int[] left = room.clone();
        BitSet had = (BitSet) called.clone();
        for (int index = 0; index < asking.length; index++) {
            int party = asking[index];
            had.set(party);
            seated[party] = turn.shelterOf()[index];
            if (seated[party] != SeatingProblem.UNSEATED) {
                left[seated[party]] -= problem.sizes()[party];
            }
        }
        Double turnGap = turn.gap();
        Double widest = gap == null || turnGap == null ? null : Double.valueOf(Math.max(gap, turnGap));
        return new FirstCall(problem, seated, left, had, optimal && turn.optimal(), widest);
    }
}

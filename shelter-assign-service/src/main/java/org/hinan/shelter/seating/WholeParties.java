package org.hinan.shelter.seating;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * Turns a {@link Transport} solution into one in which no party is split.
 *
 * <p>The larger parties are fixed first, a split one where most of it is. The smaller ones are then solved again around
 * them, from the same prices, so that it is they who step aside, each to a shelter next door. That repeats until the
 * parties left have one size, and so cannot split. The range of sizes halves each time.
 */
final class WholeParties {

    private final SeatingProblem problem;
    private final float limit;
    private final int[] shelterOf;
    private final int[] room;
    private final float[] row;

    private WholeParties(Costs costs) {
        problem = costs.problem();
        limit = costs.limit();
        shelterOf = new int[problem.parties()];
        Arrays.fill(shelterOf, SeatingProblem.UNSEATED);
        room = problem.capacities().clone();
        row = new float[problem.shelters()];
    }

    /** When the deadline passes, all who are left are fixed at once. */
    static Seating of(Transport split, Deadline deadline, Progress progress) {
        WholeParties whole = new WholeParties(split.costs());
        int[] everyone = IntStream.range(0, whole.shelterOf.length).toArray();
        if (Arrays.stream(everyone).allMatch(split::isWhole)) {
            whole.fix(split, everyone, 0);
        } else {
            whole.fixInStages(split, everyone, deadline, progress);
            whole.useRoomLeft(progress);
        }
        return Seating.of(whole.problem, whole.shelterOf);
    }

    /** The solution is that of the free parties, numbered by their place in the array. */
    private void fixInStages(Transport split, int[] free, Deadline deadline, Progress progress) {
        IntSummaryStatistics sizes =
                Arrays.stream(split.costs().problem().sizes()).summaryStatistics();
        int middle = sizes.getMin() + (sizes.getMax() - sizes.getMin()) / 2;
        fix(split, free, middle + 1);
        int[] smaller = Arrays.stream(free)
                .filter(party -> problem.sizes()[party] <= middle)
                .toArray();
        Optional<Transport> next = smaller.length == free.length
                ? Optional.empty()
                : Transport.solveFrom(
                        split.prices(),
                        new Costs(problem.only(smaller, room.clone()), limit),
                        deadline,
                        progress.part(0, 0.3));
        if (next.isPresent()) {
            fixInStages(next.get(), smaller, deadline, progress.part(0.3, 1));
        } else {
            fix(split, free, 0, middle);
        }
    }

    private void fix(Transport split, int[] free, int leastSize) {
        fix(split, free, leastSize, Integer.MAX_VALUE);
    }

    /** Fixes the free parties in a range of sizes: first those that are whole, and then the others, largest first. */
    private void fix(Transport split, int[] free, int leastSize, int mostSize) {
        int[] sizes = split.costs().problem().sizes();
        IntArrayList waiting = new IntArrayList();
        for (int index = 0; index < free.length; index++) {
            if (sizes[index] >= leastSize && sizes[index] <= mostSize) {
                int shelter = split.mainShelter(index);
                if (split.isWhole(index) && fits(free[index], shelter)) {
                    seat(free[index], shelter);
                } else {
                    waiting.add(index);
                }
            }
        }
        waiting.sort((first, second) -> Integer.compare(sizes[second], sizes[first]));
        double[] prices = split.prices();
        for (int index : waiting) {
            int shelter = split.mainShelter(index);
            seat(free[index], fits(free[index], shelter) ? shelter : cheapestWithRoom(free[index], prices));
        }
    }

    private boolean fits(int party, int shelter) {
        return shelter == SeatingProblem.UNSEATED || room[shelter] >= problem.sizes()[party];
    }

    private int cheapestWithRoom(int party, double[] prices) {
        problem.times().row(party, row);
        int best = SeatingProblem.UNSEATED;
        double least = Double.POSITIVE_INFINITY;
        for (int shelter = 0; shelter < room.length; shelter++) {
            if (row[shelter] <= limit && fits(party, shelter) && row[shelter] + prices[shelter] < least) {
                least = row[shelter] + prices[shelter];
                best = shelter;
            }
        }
        return best;
    }

    /** Lets each party take a sooner shelter that still has room. The second pass takes what the first has freed. */
    private void useRoomLeft(Progress progress) {
        for (int pass = 0; pass < 2; pass++) {
            for (int party = 0; party < shelterOf.length; party++) {
                progress.report(1);
                seat(party, SeatingProblem.UNSEATED);
                int shelter = problem.soonestWithRoom(party, room, row);
                if (shelter != SeatingProblem.UNSEATED && row[shelter] <= limit) {
                    seat(party, shelter);
                }
            }
        }
    }

    private void seat(int party, int shelter) {
        if (shelterOf[party] != SeatingProblem.UNSEATED) {
            room[shelterOf[party]] += problem.sizes()[party];
        }
        shelterOf[party] = shelter;
        if (shelter != SeatingProblem.UNSEATED) {
            room[shelter] -= problem.sizes()[party];
        }
    }
}

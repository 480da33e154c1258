package org.hinan.shelter.seating;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * Seats as many persons as can be, at the least total time, letting a party split. That is the transportation problem.
 *
 * <p>Each shelter has a price, and everyone sits where time plus price is least. Such a seating is optimal once no shelter
 * is overfull and only full ones have a price. The prices start as those of a quarter of the parties, solved in the same
 * way, which leaves each shelter wrong by about the square root of its load. Successive shortest paths put that right, on
 * a graph of the shelters alone, whose steps are {@link Moves}. The sample decides the speed and never the answer.
 *
 * <p>With p parties and s shelters it takes O(ps) to place everyone, and O(s²) for each chain of moves, of which there
 * are O(√(ps)) as a rule. Memory is O(p + s²).
 */
final class Transport {

    private static final int SAMPLE_ONE_IN = 4;
    private static final int FEWEST_TO_SAMPLE_PER_SHELTER = 4;

    private final Costs costs;
    private final Shares shares;
    private final Moves moves;
    private final Chains chains;
    private final double[] row;

    private Transport(Costs costs, int[] places, double[] prices) {
        this.costs = costs;
        shares = new Shares(costs.problem().parties(), places.length + 1);
        moves = new Moves(costs, shares);
        chains = new Chains(moves, shares, places, prices);
        row = new double[places.length + 1];
    }

    /** The solution, or nothing if the deadline passes first. */
    static Optional<Transport> solve(Costs costs, Deadline deadline, Progress progress) {
        int[] everyone = IntStream.range(0, costs.problem().parties()).toArray();
        return bySampling(costs, everyone, deadline, progress);
    }

    /** The same from the {@link #prices} of a problem that is much like this one. */
    static Optional<Transport> solveFrom(double[] prices, Costs costs, Deadline deadline, Progress progress) {
        int[] everyone = IntStream.range(0, costs.problem().parties()).toArray();
        return new Transport(costs, costs.places(), prices).seat(everyone, deadline, progress);
    }

    private static Optional<Transport> bySampling(Costs costs, int[] parties, Deadline deadline, Progress progress) {
        Optional<double[]> prices = Optional.of(new double[costs.nowhere()]);
        if (parties.length > FEWEST_TO_SAMPLE_PER_SHELTER * (costs.nowhere() + 1)) {
            prices = bySampling(costs, sample(parties), deadline, progress.part(0, 0.3))
                    .map(Transport::prices);
        }
        return prices.flatMap(start ->
                new Transport(costs, placesFor(parties, costs), start).seat(parties, deadline, progress.part(0.3, 1)));
    }

    /** One party from each run of a few, drawn at random so that no pattern in their order can bias it. */
    private static int[] sample(int[] parties) {
        SplittableRandom random = new SplittableRandom(parties.length);
        int[] sample = new int[parties.length / SAMPLE_ONE_IN];
        Arrays.setAll(sample, run -> parties[run * SAMPLE_ONE_IN + random.nextInt(SAMPLE_ONE_IN)]);
        return sample;
    }

    /** The places, scaled to some parties' share of all persons. What rounding takes from one goes to the next. */
    private static int[] placesFor(int[] parties, Costs costs) {
        int[] sizes = costs.problem().sizes();
        if (parties.length == sizes.length) {
            return costs.places();
        }
        double share = Arrays.stream(parties).mapToLong(party -> sizes[party]).sum()
                / (double) Arrays.stream(sizes).asLongStream().sum();
        int[] places = new int[costs.nowhere()];
        double owed = 0.5;
        for (int shelter = 0; shelter < places.length; shelter++) {
            owed += costs.places()[shelter] * share;
            places[shelter] = (int) owed;
            owed -= places[shelter];
        }
        return places;
    }

    private Optional<Transport> seat(int[] parties, Deadline deadline, Progress progress) {
        for (int index = 0; index < parties.length; index++) {
            if (index % 256 == 0) {
                progress.report(0.5 * index / parties.length);
                if (deadline.passed()) {
                    return Optional.empty();
                }
            }
            place(parties[index]);
        }
        double misplaced = chains.open();
        for (long left = (long) misplaced; left > 0; left -= chains.shiftAlongCheapest(this::move)) {
            progress.report(1 - 0.5 * left / misplaced);
            if (deadline.passed()) {
                return Optional.empty();
            }
        }
        return Optional.of(this);
    }

    private void place(int party) {
        costs.row(party, row);
        int shelter = chains.cheapest(row);
        int size = costs.problem().sizes()[party];
        moves.arrived(shares.add(party, shelter, size, row[shelter]), row);
        chains.admit(shelter, size);
    }

    private void move(int share, int to, int persons) {
        int party = shares.party(share);
        shares.remove(share, persons);
        costs.row(party, row);
        int arrival = shares.add(party, to, persons, row[to]);
        if (arrival != Shares.NONE) {
            moves.arrived(arrival, row);
        }
    }

    Costs costs() {
        return costs;
    }

    /** By shelter, the seconds that one more place there would save. */
    double[] prices() {
        return chains.prices();
    }

    long seated() {
        return seatedShares().mapToLong(shares::persons).sum();
    }

    double totalSeconds() {
        return seatedShares()
                .mapToDouble(share -> shares.persons(share) * shares.cost(share))
                .sum();
    }

    private IntStream seatedShares() {
        return IntStream.range(0, shares.count()).filter(share -> shares.shelter(share) != costs.nowhere());
    }

    /** Where the most of a party is: a shelter, or {@link SeatingProblem#UNSEATED}. */
    int mainShelter(int party) {
        int shelter = shares.shelter(shares.largest(party));
        return shelter == costs.nowhere() ? SeatingProblem.UNSEATED : shelter;
    }

    boolean isWhole(int party) {
        return shares.persons(shares.largest(party)) == costs.problem().sizes()[party];
    }

    /** The shelters that someone without a seat could get into, if need be by making others move. All of them are full. */
    BitSet contested() {
        BitSet reached = new BitSet();
        IntArrayList waiting = IntArrayList.of(costs.nowhere());
        while (!waiting.isEmpty()) {
            int from = waiting.popInt();
            for (int to = reached.nextClearBit(0); to < costs.nowhere(); to = reached.nextClearBit(to + 1)) {
                if (moves.isStale(from, to)) {
                    moves.refresh(from, to);
                }
                if (moves.lossesFrom(from)[to] < Double.POSITIVE_INFINITY) {
                    reached.set(to);
                    waiting.add(to);
                }
            }
        }
        return reached;
    }
}

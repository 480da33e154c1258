package org.hinan.shelter.seating;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For each pair of shelters, the least that anyone in the first would lose by moving to the second.
 *
 * <p>An arrival updates its shelter's row in O(s). A departure updates nothing, for the old figure is still a lower
 * bound. Only when a search wants to use a pair whose mover has left is that pair {@link #refresh refreshed}, from a
 * short list of its next best movers. Few pairs ever need a list, since few shelters border on each other.
 */
final class Moves {

    private static final int SHORTEST_LIST = 8;

    private final Costs costs;
    private final Shares shares;
    private final double[][] losses;
    private final int[][] movers;
    private final @Nullable Shortlist[][] shortlists;

    /** By shelter, those to which it has a list. */
    private final IntArrayList[] listed;

    private record Mover(double loss, int share) implements Comparable<Mover> {

        @Override
        public int compareTo(Mover other) {
            return Double.compare(loss, other.loss);
        }
    }

    /** Nobody who is not in the queue loses less than {@code cutOff}. */
    private record Shortlist(PriorityQueue<Mover> queue, double cutOff, int length) {}

    Moves(Costs costs, Shares shares) {
        this.costs = costs;
        this.shares = shares;
        int count = costs.nowhere() + 1;
        losses = new double[count][count];
        for (double[] row : losses) {
            Arrays.fill(row, Double.POSITIVE_INFINITY);
        }
        movers = new int[count][count];
        shortlists = new Shortlist[count][count];
        listed = Stream.generate(IntArrayList::new).limit(count).toArray(IntArrayList[]::new);
    }

    /** By the shelter to move to, a lower bound on the loss, which is exact unless the pair {@link #isStale is stale}. */
    double[] lossesFrom(int shelter) {
        return losses[shelter];
    }

    /** The share that loses least, for a pair with a finite loss. */
    int mover(int from, int to) {
        return movers[from][to];
    }

    boolean isStale(int from, int to) {
        return losses[from][to] < Double.POSITIVE_INFINITY && shares.persons(movers[from][to]) == 0;
    }

    /** Takes note of a new share, given its party's {@link Costs#row}. */
    void arrived(int share, double[] row) {
        int from = shares.shelter(share);
        double here = row[from];
        double[] least = losses[from];
        for (int to = 0; to < least.length; to++) {
            if (row[to] - here < least[to]) {
                least[to] = row[to] - here;
                movers[from][to] = share;
            }
        }
        for (int index = 0; index < listed[from].size(); index++) {
            int to = listed[from].getInt(index);
            Shortlist list = requireNonNull(shortlists[from][to]);
            if (row[to] - here < list.cutOff()) {
                list.queue().add(new Mover(row[to] - here, share));
            }
        }
    }

    /** Makes a pair's loss exact. */
    void refresh(int from, int to) {
        Shortlist list = shortlists[from][to];
        if (list == null) {
            listed[from].add(to);
            list = draw(
                    from, to, SHORTEST_LIST + (int) Math.sqrt(shares.in(from).size()));
        }
        while (!list.queue().isEmpty() && shares.persons(list.queue().element().share()) == 0) {
            list.queue().remove();
        }
        if (list.queue().isEmpty() && list.cutOff() < Double.POSITIVE_INFINITY) {
            list = draw(from, to, 2 * list.length());
        }
        shortlists[from][to] = list;
        Mover best = list.queue().peek();
        losses[from][to] = best == null ? Double.POSITIVE_INFINITY : best.loss();
        movers[from][to] = best == null ? Shares.NONE : best.share();
    }

    /** Looks through everyone in a shelter for its best movers to another. */
    private Shortlist draw(int from, int to, int length) {
        PriorityQueue<Mover> worstFirst = new PriorityQueue<>(Comparator.reverseOrder());
        double cutOff = Double.POSITIVE_INFINITY;
        IntArrayList members = shares.in(from);
        for (int index = 0; index < members.size(); index++) {
            int share = members.getInt(index);
            int party = shares.party(share);
            double loss = costs.of(party, to) - shares.cost(share);
            if (loss < cutOff && shares.persons(share) > 0) {
                worstFirst.add(new Mover(loss, share));
                if (worstFirst.size() > length) {
                    cutOff = worstFirst.remove().loss();
                }
            }
        }
        return new Shortlist(new PriorityQueue<>(new ArrayList<>(worstFirst)), cutOff, length);
    }
}

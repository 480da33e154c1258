package org.hinan.shelter.seating;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * Seats as many persons as can be, at the least total time, letting a party split. That is the transportation problem.
 *
 * <p>Parties join one at a time, each by the cheapest chain of moves that ends at a shelter with room: successive
 * shortest paths, on a graph of the shelters alone. A step from one full shelter to another costs the least that any of
 * its parties would lose by going there, which a heap for that pair keeps at hand. Prices on full shelters keep the steps
 * from being negative. With s shelters, a party costs O(s) while its best has room, and O(s² + s log p) for each move
 * otherwise. Having no seat is one more shelter, with endless room and a time that no chain of moves can reach.
 */
final class Transport {

    private static final int NONE = -1;

    private final SeatingProblem problem;
    private final float limit;
    private final int nowhere;
    private final double noSeatSeconds;
    private final long[] room;
    private final double[] prices;

    /** By shelter, the persons there from each party. */
    private final Int2IntOpenHashMap[] persons;

    /** By shelter that has filled up, and then by the shelter to move to. Parties that have left are dropped late. */
    private final Map<Integer, IntHeapPriorityQueue[]> movers = new HashMap<>();

    private final double[] chainCosts;
    private final int[] cameFrom;
    private final int[] movedParty;
    private final boolean[] settled;

    /** No walk may take longer than {@code limit}. */
    private Transport(SeatingProblem problem, float limit) {
        this.problem = problem;
        this.limit = limit;
        nowhere = problem.shelters();
        noSeatSeconds = (nowhere + 1.0) * Math.min(limit, problem.longestSeconds()) + 1;
        // Places that no sum of party sizes can fill are no places. Without them, parties of one size never split.
        int unit = Arrays.stream(problem.sizes()).reduce(0, Transport::commonDivisor);
        room = new long[nowhere + 1];
        Arrays.setAll(
                room,
                shelter -> shelter == nowhere
                        ? Long.MAX_VALUE
                        : problem.capacities()[shelter] / Math.max(1, unit) * (long) unit);
        prices = new double[room.length];
        persons = Stream.generate(Int2IntOpenHashMap::new).limit(room.length).toArray(Int2IntOpenHashMap[]::new);
        chainCosts = new double[room.length];
        cameFrom = new int[room.length];
        movedParty = new int[room.length];
        settled = new boolean[room.length];
    }

    /** The solution, or nothing if the deadline passes first. */
    static Optional<Transport> solve(SeatingProblem problem, float limit, Deadline deadline, Progress progress) {
        Transport transport = new Transport(problem, limit);
        for (int party = 0; party < problem.parties(); party++) {
            progress.report((double) party / problem.parties());
            for (int left = problem.sizes()[party]; left > 0; ) {
                if (deadline.passed()) {
                    return Optional.empty();
                }
                left -= transport.move(party, left, transport.cheapestChain(party));
            }
        }
        return Optional.of(transport);
    }

    private static int commonDivisor(int first, int second) {
        return second == 0 ? first : commonDivisor(second, first % second);
    }

    private double seconds(int shelter, int party) {
        if (shelter == nowhere) {
            return noSeatSeconds;
        }
        float seconds = problem.seconds()[shelter][party];
        return seconds <= limit ? seconds : Double.POSITIVE_INFINITY;
    }

    /** Dijkstra's search over the shelters. Returns the one with room at which the chain ends. */
    private int cheapestChain(int party) {
        Arrays.fill(settled, false);
        Arrays.fill(cameFrom, NONE);
        Arrays.setAll(chainCosts, shelter -> seconds(shelter, party) + prices[shelter]);
        int end = nearestUnsettled();
        while (room[end] == 0) {
            settled[end] = true;
            stepFrom(end);
            end = nearestUnsettled();
        }
        for (int shelter = 0; shelter < nowhere; shelter++) {
            prices[shelter] += settled[shelter] ? chainCosts[end] - chainCosts[shelter] : 0;
        }
        return end;
    }

    private int nearestUnsettled() {
        int nearest = nowhere;
        for (int shelter = 0; shelter < nowhere; shelter++) {
            if (!settled[shelter] && chainCosts[shelter] < chainCosts[nearest]) {
                nearest = shelter;
            }
        }
        return nearest;
    }

    private void stepFrom(int full) {
        IntHeapPriorityQueue[] heaps = movers.computeIfAbsent(full, this::rankMovers);
        for (int next = 0; next < heaps.length; next++) {
            IntHeapPriorityQueue heap = heaps[next];
            while (!settled[next] && !heap.isEmpty() && !persons[full].containsKey(heap.firstInt())) {
                heap.dequeueInt();
            }
            if (!settled[next] && !heap.isEmpty()) {
                double cost = chainCosts[full] + loss(heap.firstInt(), full, next) + prices[next] - prices[full];
                if (cost < chainCosts[next]) {
                    chainCosts[next] = cost;
                    cameFrom[next] = full;
                    movedParty[next] = heap.firstInt();
                }
            }
        }
    }

    private double loss(int party, int from, int to) {
        return seconds(to, party) - seconds(from, party);
    }

    private IntHeapPriorityQueue[] rankMovers(int full) {
        int[] parties = persons[full].keySet().toIntArray();
        return IntStream.range(0, room.length)
                .mapToObj(next -> new IntHeapPriorityQueue(
                        Arrays.stream(parties)
                                .filter(party -> canMove(party, full, next))
                                .toArray(),
                        (first, second) -> Double.compare(loss(first, full, next), loss(second, full, next))))
                .toArray(IntHeapPriorityQueue[]::new);
    }

    private boolean canMove(int party, int from, int to) {
        return from != to && seconds(to, party) < Double.POSITIVE_INFINITY;
    }

    /** Sends as many of a party's persons along the chain as it can carry, and returns how many. */
    private int move(int party, int wanted, int end) {
        int count = (int) Math.min(wanted, room[end]);
        for (int at = end; cameFrom[at] != NONE; at = cameFrom[at]) {
            count = Math.min(count, persons[cameFrom[at]].get(movedParty[at]));
        }
        room[end] -= count;
        int at = end;
        for (; cameFrom[at] != NONE; at = cameFrom[at]) {
            seat(movedParty[at], at, count);
            if (persons[cameFrom[at]].addTo(movedParty[at], -count) == count) {
                persons[cameFrom[at]].remove(movedParty[at]);
            }
        }
        seat(party, at, count);
        return count;
    }

    private void seat(int party, int shelter, int count) {
        IntHeapPriorityQueue[] heaps = movers.get(shelter);
        if (persons[shelter].addTo(party, count) == 0 && heaps != null) {
            IntStream.range(0, heaps.length)
                    .filter(next -> canMove(party, shelter, next))
                    .forEach(next -> heaps[next].enqueue(party));
        }
    }

    long seated() {
        return IntStream.range(0, nowhere)
                .mapToLong(shelter ->
                        persons[shelter].values().intStream().asLongStream().sum())
                .sum();
    }

    double totalSeconds() {
        return IntStream.range(0, nowhere)
                .mapToDouble(shelter -> persons[shelter]
                        .keySet()
                        .intStream()
                        .mapToDouble(party -> persons[shelter].get(party) * seconds(shelter, party))
                        .sum())
                .sum();
    }

    /** The shelter of each party that is all in one, and {@link SeatingProblem#UNSEATED} for the others. */
    int[] wholeParties() {
        int[] shelterOf = new int[problem.parties()];
        Arrays.fill(shelterOf, SeatingProblem.UNSEATED);
        for (int shelter = 0; shelter < nowhere; shelter++) {
            for (int party : persons[shelter].keySet().toIntArray()) {
                if (persons[shelter].get(party) == problem.sizes()[party]) {
                    shelterOf[party] = shelter;
                }
            }
        }
        return shelterOf;
    }
}

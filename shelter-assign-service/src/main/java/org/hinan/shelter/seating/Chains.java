package org.hinan.shelter.seating;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shelters' prices and loads, and the chains of moves that even them out: a minimum-cost flow by successive shortest
 * paths. Its nodes are the shelters, the place of those with no seat, and a sink. Each shelter passes up to its places on
 * to the sink, and all of them if it has a price. What it holds beyond that is its surplus, which may be negative.
 */
final class Chains {

    private static final int NONE = -1;

    private final Moves moves;
    private final Shares shares;
    private final int sink;
    private final long[] places;
    private final long[] passedOn;
    private final long[] surplus;
    private final double[] prices;

    /** The cost of the cheapest chain so far to each node that is not settled, and infinity for the others. */
    private final double[] labels;

    /** The price of each node that is not settled, and infinity for the others. */
    private final double[] entryPrices;

    private final double[] distances;
    private final int[] cameFrom;
    private final IntArrayList settled = new IntArrayList();
    private int source;

    /** Moves persons of a share to another shelter. */
    @FunctionalInterface
    interface Mover {
        void move(int share, int to, int persons);
    }

    Chains(Moves moves, Shares shares, int[] shelterPlaces, double[] shelterPrices) {
        this.moves = moves;
        this.shares = shares;
        sink = shelterPlaces.length + 1;
        places = new long[sink];
        Arrays.setAll(places, shelter -> shelter < shelterPlaces.length ? shelterPlaces[shelter] : Long.MAX_VALUE);
        passedOn = new long[sink];
        surplus = new long[sink + 1];
        prices = Arrays.copyOf(shelterPrices, sink + 1);
        labels = new double[sink + 1];
        entryPrices = new double[sink + 1];
        distances = new double[sink + 1];
        cameFrom = new int[sink + 1];
    }

    double[] prices() {
        return IntStream.range(0, sink - 1)
                .mapToDouble(shelter -> Math.max(0, prices[shelter] - prices[sink]))
                .toArray();
    }

    /** The shelter where cost plus price is least. */
    int cheapest(double[] costs) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int shelter = 0; shelter < costs.length; shelter++) {
            if (costs[shelter] + prices[shelter] < least) {
                least = costs[shelter] + prices[shelter];
                best = shelter;
            }
        }
        return best;
    }

    void admit(int shelter, int persons) {
        surplus[shelter] += persons;
        surplus[sink] -= persons;
    }

    /** Opens the ways to the sink once everyone is admitted. Returns the persons that chains have yet to shift. */
    long open() {
        for (int shelter = 0; shelter < sink; shelter++) {
            passedOn[shelter] = prices[shelter] > 0 ? places[shelter] : Math.min(surplus[shelter], places[shelter]);
            surplus[shelter] -= passedOn[shelter];
            surplus[sink] += passedOn[shelter];
        }
        return Arrays.stream(surplus).filter(persons -> persons > 0).sum();
    }

    /** Shifts all that one chain can carry from a node with a surplus to the nearest that is short, and returns how many. */
    long shiftAlongCheapest(Mover mover) {
        do {
            source = (source + 1) % surplus.length;
        } while (surplus[source] <= 0);
        int end = search();
        long persons = Math.min(surplus[source], -surplus[end]);
        for (int to = end; to != source; to = cameFrom[to]) {
            persons = Math.min(persons, width(cameFrom[to], to));
        }
        // From the far end, so that no arrival displaces the mover of a step that is still to come.
        for (int to = end; to != source; to = cameFrom[to]) {
            int from = cameFrom[to];
            if (to == sink) {
                passedOn[from] += persons;
            } else if (from == sink) {
                passedOn[to] -= persons;
            } else {
                mover.move(moves.mover(from, to), to, (int) persons);
            }
        }
        surplus[source] -= persons;
        surplus[end] += persons;
        return persons;
    }

    /** The persons that a step can carry. */
    private long width(int from, int to) {
        if (to == sink) {
            return places[from] - passedOn[from];
        }
        return from == sink ? passedOn[to] : shares.persons(moves.mover(from, to));
    }

    /** Dijkstra's search. It raises the prices of the nodes that it passes, so that no step's cost turns negative. */
    private int search() {
        Arrays.fill(labels, Double.POSITIVE_INFINITY);
        System.arraycopy(prices, 0, entryPrices, 0, prices.length);
        settled.clear();
        labels[source] = 0;
        cameFrom[source] = NONE;
        int node = source;
        while (surplus[node] >= 0) {
            settle(node);
            node = nextToSettle();
        }
        for (int index = 0; index < settled.size(); index++) {
            prices[settled.getInt(index)] += labels[node] - distances[settled.getInt(index)];
        }
        return node;
    }

    private void settle(int from) {
        distances[from] = labels[from];
        labels[from] = Double.POSITIVE_INFINITY;
        entryPrices[from] = Double.POSITIVE_INFINITY;
        settled.add(from);
        if (from == sink) {
            for (int to = 0; to < sink; to++) {
                offer(from, to);
            }
            return;
        }
        double base = distances[from] - prices[from];
        double[] losses = moves.lossesFrom(from);
        for (int to = 0; to < losses.length; to++) {
            double label = base + losses[to] + entryPrices[to];
            if (label < labels[to]) {
                labels[to] = label;
                cameFrom[to] = from;
            }
        }
        offer(from, sink);
    }

    private void offer(int from, int to) {
        double loss;
        if (from == sink || to == sink) {
            loss = width(from, to) > 0 ? 0 : Double.POSITIVE_INFINITY;
        } else {
            loss = moves.lossesFrom(from)[to];
        }
        double label = distances[from] - prices[from] + loss + entryPrices[to];
        if (label < labels[to]) {
            labels[to] = label;
            cameFrom[to] = from;
        }
    }

    /** The nearest node whose label rests on a move that someone can really make. */
    private int nextToSettle() {
        while (true) {
            int node = leastLabel();
            int from = cameFrom[node];
            if (node == sink || from == sink || !moves.isStale(from, node)) {
                return node;
            }
            moves.refresh(from, node);
            labels[node] = Double.POSITIVE_INFINITY;
            for (int index = 0; index < settled.size(); index++) {
                offer(settled.getInt(index), node);
            }
        }
    }

    /** There always is one: anyone can go without a seat, and the sink leads to every shelter that is short. */
    private int leastLabel() {
        int nearest = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < labels.length; node++) {
            if (labels[node] < least) {
                least = labels[node];
                nearest = node;
            }
        }
        return nearest;
    }
}

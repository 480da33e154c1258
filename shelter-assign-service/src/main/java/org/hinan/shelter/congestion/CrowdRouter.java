package org.hinan.shelter.congestion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.hinan.network.graph.Graph;
import org.hinan.network.graph.NodeHeap;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Piece;
import org.hinan.network.walk.Access;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Ground;
import org.hinan.shelter.crowd.Way;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cheaper journey for one party, given everyone else's. It is an A* search forward in time, which ends at
 * whichever shelter has room and costs least with its price. It never takes a last-resort way, so a party that needs
 * one keeps the way that it started with. Not thread-safe.
 */
final class CrowdRouter {
    /** A smaller gain is not worth a change. */
    private static final double LEAST_GAIN_SECONDS = 2;

    private static final int NONE = ShortestPaths.NONE;

    private final Crowd crowd;
    private final Ground ground;
    private final WalkGraph streets;
    private final Graph graph;
    private final Tally tally;
    private final SeatPrices prices;
    private final Guesses guesses;

    private final NodeHeap heap;
    private final double[] costs;
    private final double[] times;
    private final int[] parentArcs;
    private final int[] reachedIn;
    private final int[] settledIn;
    private int searches;

    /** The best ending found so far in one search. */
    private static final class Ending {
        double cost;
        int node;
        Ground.@Nullable Door door;
        double wishCost = Double.POSITIVE_INFINITY;
        int wish;
    }

    private record Asker(int persons, int shelter, boolean kept, double[] guesses) {}

    /** For the parties on one ground. */
    CrowdRouter(Crowd crowd, Ground ground, Tally tally, SeatPrices prices, Guesses guesses) {
        this.crowd = crowd;
        this.tally = tally;
        this.prices = prices;
        this.guesses = guesses;
        this.ground = ground;
        streets = ground.streets();
        graph = streets.graph();
        heap = new NodeHeap(graph.nodeCount());
        costs = new double[graph.nodeCount()];
        times = new double[costs.length];
        parentArcs = new int[costs.length];
        reachedIn = new int[costs.length];
        settledIn = new int[costs.length];
    }

    /** Prices have changed, and the guesses that rested on them no longer hold. */
    void forgetGuesses() {
        guesses.forget();
    }

    /** A better journey, or else the present way timed anew. A party that is {@code kept} stays with its shelter. */
    Journey improve(int party, Way present, boolean kept) {
        Asker asker = new Asker(crowd.sizes()[party], present.shelter(), kept, guesses.at(crowd.speeds()[party]));
        tally.follow(asker.persons(), crowd.speeds()[party]);
        Journey same = tally.journey(present);
        Ending best = new Ending();
        best.cost = tally.cost() + prices.of(present.shelter()) - LEAST_GAIN_SECONDS;

        Origin origin = originOf(party, asker);
        List<Access> exits = streets.leaving(origin.spot());
        start(origin, exits, asker, best);
        while (heap.leastKey() < best.cost) {
            settle(heap.poll(), asker, best);
        }

        Ground.Door door = best.door;
        if (best.wishCost < best.cost) {
            prices.wish(door == null ? present.shelter() : door.shelter(), best.wish, asker.persons());
        }
        return door == null ? same : tally.journey(wayTo(best.node, door, origin, exits));
    }

    /** The first way out of any closure from which a shelter can be reached. */
    private Origin originOf(int party, Asker asker) {
        List<Origin> origins = crowd.origins().get(party);
        for (Origin origin : origins.subList(0, origins.size() - 1)) {
            if (!ground.doorsBeside(origin.spot()).isEmpty()
                    || streets.leaving(origin.spot()).stream()
                            .anyMatch(exit -> Double.isFinite(asker.guesses()[exit.node()]))) {
                return origin;
            }
        }
        return origins.get(origins.size() - 1);
    }

    private void start(Origin origin, List<Access> exits, Asker asker, Ending best) {
        searches++;
        heap.clear();
        tally.resume(0, 0);
        origin.wayOut().forEach(tally::walk);
        double seconds = tally.seconds();
        double cost = tally.cost();
        for (Ground.Door door : ground.doorsBeside(origin.spot())) {
            tally.resume(seconds, cost);
            enter(door, NONE, asker, best);
        }
        for (Access exit : exits) {
            tally.resume(seconds, cost);
            tally.walk(exit.piece());
            reach(exit.node(), NONE, asker, best);
        }
    }

    private void settle(int node, Asker asker, Ending best) {
        settledIn[node] = searches;
        List<Ground.Door> doors = ground.doorsAt(node);
        for (int index = 0; index < doors.size(); index++) {
            tally.resume(times[node], costs[node]);
            enter(doors.get(index), node, asker, best);
        }
        for (int slot = graph.begin(node), end = graph.end(node); slot < end; slot++) {
            int arc = graph.arcAt(slot);
            int head = graph.headAt(slot);
            if (settledIn[head] != searches
                    && streets.lengths()[arc] < Double.POSITIVE_INFINITY
                    && !streets.base().isLastResort(arc)) {
                tally.resume(times[node], costs[node]);
                int link = streets.base().linkOf(arc);
                if (link != ModeGraph.NO_LINK) {
                    tally.walk(link, streets.lengths()[arc], streets.risks()[arc]);
                }
                reach(head, arc, asker, best);
            }
        }
    }

    private void reach(int node, int arc, Asker asker, Ending best) {
        double cost = tally.cost();
        double outlook = cost + asker.guesses()[node];
        if (outlook < best.cost && (reachedIn[node] != searches || cost < costs[node])) {
            reachedIn[node] = searches;
            costs[node] = cost;
            times[node] = tally.seconds();
            parentArcs[node] = arc;
            heap.offer(node, outlook);
        }
    }

    private void enter(Ground.Door door, int node, Asker asker, Ending best) {
        boolean own = door.shelter() == asker.shelter();
        if (asker.kept() && !own) {
            return;
        }
        tally.walk(door.piece());
        tally.leaveRoad(door.offRoad());
        double cost = tally.cost() + prices.of(door.shelter());
        if (own || prices.hasRoom(door.shelter(), asker.persons())) {
            if (cost < best.cost) {
                best.cost = cost;
                best.node = node;
                best.door = door;
            }
        } else if (cost < best.wishCost) {
            best.wishCost = cost;
            best.wish = door.shelter();
        }
    }

    private Way wayTo(int last, Ground.Door door, Origin origin, List<Access> exits) {
        List<Piece> first = new ArrayList<>(origin.wayOut());
        IntArrayList arcs = new IntArrayList();
        if (last != NONE) {
            int node = last;
            for (; parentArcs[node] != NONE; node = graph.tail(parentArcs[node])) {
                arcs.add(parentArcs[node]);
            }
            first.add(Access.shortestTo(node, exits));
        }
        return ground.way(first, IntArrays.reverse(arcs.toIntArray()), door);
    }
}

package org.hinan.bench.routes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hinan.bench.harness.Town;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.walk.WalkGraph;
import org.hinan.route.search.Front;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.Rounding;
import org.hinan.route.search.RouteProblem;
import org.hinan.route.search.RouteSearch;
import org.hinan.route.search.Terminal;

/** A walk from one node of a town's graph to another. */
record Trip(int from, int to) {

    static final int COUNT = 1000;
    static final double MAX_DETOUR = 1.4;

    private static final double MOST_METRES_APART = 2000;
    private static final long SEED = 1;

    /** Pairs drawn evenly from all those that are connected and no more than 2 km apart in a straight line. */
    static List<Trip> draw(Town town) {
        // What is connected under the probability model, which shuts the narrowest ways, is so under both.
        WalkGraph streets = town.streets(RiskModel.PROBABILITY);
        ModeGraph base = streets.base();
        StreetNetwork network = streets.network();
        int[] links =
                IntStream.range(0, network.linkCount()).filter(base::usable).toArray();
        SplittableRandom random = new SplittableRandom(SEED);
        ShortestPaths paths = new ShortestPaths(streets.graph(), streets.lengths());
        List<Trip> trips = new ArrayList<>();
        while (trips.size() < COUNT) {
            int first = links[random.nextInt(links.length)];
            int last = links[random.nextInt(links.length)];
            double metres =
                    network.shape(first).pointAt(0).distance(network.shape(last).pointAt(0));
            Trip trip = new Trip(base.startingNode(first, false), base.endingNode(last, false));
            if (metres > 0 && metres <= MOST_METRES_APART && trip.isConnected(paths)) {
                trips.add(trip);
            }
        }
        return trips;
    }

    private boolean isConnected(ShortestPaths paths) {
        paths.reset();
        paths.addSource(from, 0);
        int settled;
        do {
            settled = paths.settleNext();
        } while (settled != to && settled != ShortestPaths.NONE);
        return settled == to;
    }

    /** The caller closes it. */
    RouteSearch search(WalkGraph streets) {
        return new RouteSearch(new RouteProblem(
                streets.graph(),
                streets.lengths(),
                streets.risks(),
                List.of(Terminal.at(from)),
                List.of(Terminal.at(to))));
    }

    double shortestMetres(WalkGraph streets) {
        try (RouteSearch search = search(streets)) {
            return search.shortest().orElseThrow().length();
        }
    }

    /** The shortest route, and then the whole front within a ratio of its length. */
    Front front(WalkGraph streets, double maxDetour) {
        try (RouteSearch search = search(streets)) {
            return search.front(maxDetour * search.shortest().orElseThrow().length(), Deadline.NEVER, Progress.NONE);
        }
    }

    /** Walks a route anew: it must join this trip's ends without a gap or a loop, keep the limit, and state its totals. */
    boolean isWalkedBy(GraphRoute route, WalkGraph streets, double maxLength) {
        BitSet visited = new BitSet();
        int node = from;
        double length = 0;
        double risk = 0;
        for (int arc : route.arcs()) {
            visited.set(node);
            if (streets.graph().tail(arc) != node || visited.get(streets.graph().head(arc))) {
                return false;
            }
            node = streets.graph().head(arc);
            length += streets.lengths()[arc];
            risk += streets.risks()[arc];
        }
        return node == to
                && length <= Rounding.above(maxLength)
                && same(length, route.length())
                && same(risk, route.risk());
    }

    /** Whether two totals differ by no more than adding in another order explains. */
    static boolean same(double first, double second) {
        return first <= Rounding.above(second) && second <= Rounding.above(first);
    }

    static GraphRoute safestOf(Front front) {
        return front.routes().get(front.routes().size() - 1);
    }
}

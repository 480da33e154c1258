package org.hinan.bench.routes;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Elapsed;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Timing;
import org.hinan.bench.harness.Town;
import org.hinan.network.graph.Graph;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.task.Words;
import org.hinan.network.walk.WalkGraph;
import org.hinan.route.search.Front;
import org.hinan.route.search.GraphRoute;
import org.hinan.standalone.machine.PrivatePostgres;
import org.jspecify.annotations.Nullable;

/** The exact search, which finds the whole front, against routers that find only the shortest path. */
final class RouteBenchmark implements Benchmark {

    private static final int TRIPS_PER_TURN = 50;
    private static final int WARM_UP_ROUNDS = 2;

    /** A peer with its target, its times and its answers. */
    private record Peer(Router router, Target target, Timing timing, double[] metres) {
        static Peer of(Router router, Target target, List<Trip> trips) {
            double[] metres = new double[trips.size()];
            Timing timing = new Timing(router.clock(), trip -> metres[trip] = router.metres(trips.get(trip)));
            return new Peer(router, target, timing, metres);
        }
    }

    /** Our search under one risk model. */
    private record Search(String name, WalkGraph streets, Timing timing, Front[] fronts, Timing shortestAlone) {
        static Search of(Town town, RiskModel model, List<Trip> trips) {
            WalkGraph streets = town.streets(model);
            Front[] fronts = new Front[trips.size()];
            Timing timing = new Timing(
                    Clock.THREAD, trip -> fronts[trip] = trips.get(trip).front(streets, Trip.MAX_DETOUR));
            Timing shortestAlone =
                    new Timing(Clock.THREAD, trip -> trips.get(trip).shortestMetres(streets));
            return new Search(town.name() + ", " + Words.of(model), streets, timing, fronts, shortestAlone);
        }
    }

    @Override
    public String name() {
        return "routes";
    }

    @Override
    public String title() {
        return "the exact front against others' shortest path";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        try (Connection connection = connectToPgRouting(lab, report)) {
            for (Town.Source source : List.of(Town.Source.PORTO, Town.Source.BALTIMORE)) {
                Town town = lab.town(source);
                List<Trip> trips = Trip.draw(town);
                Search count = Search.of(town, RiskModel.COUNT, trips);
                Search probability = Search.of(town, RiskModel.PROBABILITY, trips);
                // The probability model shuts ways that are too narrow, and then the peers need a graph for each model.
                if (Arrays.equals(
                        count.streets().lengths(), probability.streets().lengths())) {
                    compare(List.of(count, probability), trips, connection, report);
                } else {
                    compare(List.of(count), trips, connection, report);
                    compare(List.of(probability), trips, connection, report);
                }
                Graph graph = count.streets().graph();
                report.note("%s has %d nodes and %d arcs.".formatted(town.name(), graph.nodeCount(), graph.arcCount()));
            }
        }
    }

    /** Null where it is not installed, so that the other peers are still measured. */
    private static @Nullable Connection connectToPgRouting(Lab lab, Report report) throws Exception {
        if (PrivatePostgres.findPrograms().isPresent()) {
            Connection connection = lab.connect();
            String version = Lab.ask(
                    connection,
                    "select coalesce(max(default_version), '') from pg_available_extensions where name = 'pgrouting'");
            if (!version.isEmpty()) {
                report.note("pgRouting is version " + version + ".");
                return connection;
            }
            connection.close();
        }
        report.unfinished("pgRouting is not installed, so its rows are missing.");
        return null;
    }

    private static void compare(List<Search> searches, List<Trip> trips, @Nullable Connection connection, Report report)
            throws Exception {
        WalkGraph streets = searches.get(0).streets();
        List<Peer> peers = new ArrayList<>();
        peers.add(Peer.of(new JGraphTRouter(streets), Target.atMost(1), trips));
        Peer graphHopper = Peer.of(new GraphHopperRouter(streets), Target.atMost(1), trips);
        peers.add(graphHopper);
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            Timing.interleave(timings(searches, peers), trips.size(), TRIPS_PER_TURN);
        }
        if (connection != null) {
            Peer pgRouting = Peer.of(new PgRouter(connection, streets), Target.atMost(0.1), trips);
            Timing.interleave(List.of(pgRouting.timing()), TRIPS_PER_TURN, TRIPS_PER_TURN);
            peers.add(pgRouting);
        }
        Timing.interleave(timings(searches, peers), trips.size(), TRIPS_PER_TURN);
        for (Search search : searches) {
            describe(search, peers, trips, report);
            report.ratio(
                    search.name() + ": the shortest alone / GraphHopper",
                    search.shortestAlone().median(),
                    graphHopper.timing().median(),
                    Target.NONE);
        }
    }

    private static List<Timing> timings(List<Search> searches, List<Peer> peers) {
        return Stream.concat(
                        searches.stream().flatMap(search -> Stream.of(search.timing(), search.shortestAlone())),
                        peers.stream().map(Peer::timing))
                .toList();
    }

    private static void describe(Search search, List<Peer> peers, List<Trip> trips, Report report) {
        Elapsed median = search.timing().median();
        for (Peer peer : peers) {
            report.ratio(
                    search.name() + ": median / " + peer.router().name(),
                    median,
                    peer.timing().median(),
                    peer.target());
        }
        report.ratio(
                search.name() + ": 99th percentile / median",
                search.timing().percentile(99),
                median,
                Target.atMost(20));
        long right = IntStream.range(0, trips.size())
                .filter(trip -> isRight(search, peers, trips.get(trip), trip))
                .count();
        report.percent(
                search.name() + ": valid, and as short as every peer's", right, trips.size(), Target.atLeast(100));
        long unproved =
                Stream.of(search.fronts()).filter(front -> !front.optimal()).count();
        report.percent(search.name() + ": ended with optimal false", unproved, trips.size(), Target.NONE);
    }

    private static boolean isRight(Search search, List<Peer> peers, Trip trip, int index) {
        List<GraphRoute> routes = search.fronts()[index].routes();
        double least = routes.get(0).length();
        return peers.stream().allMatch(peer -> Trip.same(peer.metres()[index], least))
                && routes.stream().allMatch(route -> trip.isWalkedBy(route, search.streets(), Trip.MAX_DETOUR * least));
    }
}

package org.hinan.system.walks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Position;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import tools.jackson.databind.JsonNode;

/**
 * Walkers in a random {@link RiverTown} obey their phones and ask again every few dozen metres, while roads and shelters
 * close. The {@link Checker} judges every answer. {@code -Dhinan.towns=N} draws N towns for each method.
 */
class SafeWalksTest {
    private static final List<String> METHODS = List.of("greedy", "optimal", "fair", "congestion-aware", "districts");
    private static final LocalProjection GROUND = new LocalProjection(
            new Position(Hamlet.point(0, 0).get(0), Hamlet.point(0, 0).get(1)));
    private static final int WALKERS = 24;

    /** Enough to cross the town several times. */
    private static final int MOST_ROUNDS = 100;

    /** GPS cannot say on which side of a nearer closure someone is. */
    private static final double CLEAR_METRES = 15;

    private final Map<String, Integer> shelterNodes = new TreeMap<>();
    private final List<Walker> walkers = new ArrayList<>();
    private Random random;
    private RiverTown drawn;
    private Checker checker;
    private LiveHamlet town;
    private int arrived;

    static Stream<Arguments> towns() {
        return IntStream.range(0, METHODS.size() * Integer.getInteger("hinan.towns", 2))
                .mapToObj(seed -> Arguments.of(seed, METHODS.get(seed % METHODS.size())));
    }

    @ParameterizedTest
    @MethodSource("towns")
    void everyoneWhoCanArriveDoesSoSafely(int seed, String method) throws Exception {
        random = new Random(new Random(seed).nextLong());
        drawn = new RiverTown(random);
        checker = new Checker(drawn, shelterNodes);
        Api api = Deployment.EMBEDDED.admin();
        town = new LiveHamlet(api, new Api(api.port(), Map.of()), api.newArea());
        api.result("PUT", town.area() + "/osm", drawn.map());
        loadShelters();
        loadPeople();
        closeOneOf(drawn.streets.stream().filter(RiverTown.Street::bridge).toList());
        closeOneOf(drawn.streets);
        publish(method);

        for (int round = 0; round < MOST_ROUNDS && !walkers.isEmpty(); round++) {
            surprise(round);
            walkers.removeIf(this::endsWalk);
        }

        assertThat(walkers).as("still walking").isEmpty();
        assertThat(arrived).isGreaterThan(WALKERS / 2);
    }

    private void loadShelters() {
        List<Integer> nodes = new ArrayList<>(drawn.streets.stream()
                .filter(street -> !street.steps())
                .map(RiverTown.Street::from)
                .distinct()
                .toList());
        Collections.shuffle(nodes, random);
        List<String> rows = new ArrayList<>(List.of("id,name,lon,lat,capacity,welfare"));
        for (int index = 0; index < 6; index++) {
            String id = "s" + index;
            shelterNodes.put(id, nodes.get(index));
            rows.add("%1$s,%1$s,%2$s,%3$d,%4$s"
                    .formatted(
                            id,
                            cells(drawn.nodes.get(nodes.get(index))),
                            1200 + random.nextInt(800),
                            id.equals(Checker.WELFARE)));
        }
        town.load("shelters", rows.toArray(String[]::new));
    }

    /** The crowds make a plan send some people past their nearest shelter, and along side streets. */
    private void loadPeople() {
        List<String> rows = new ArrayList<>(List.of("id,lon,lat,size,profile,needs"));
        List<RiverTown.Street> flat =
                drawn.streets.stream().filter(street -> !street.steps()).toList();
        for (int index = 0; index < WALKERS; index++) {
            Coordinate home = flat.get(random.nextInt(flat.size())).line().pointAlong(random.nextDouble());
            String profile = List.of("walk", "walk", "elderly", "wheelchair").get(random.nextInt(4));
            boolean needs = random.nextInt(6) == 0;
            walkers.add(
                    new Walker(index % 3 == 0 ? "p" + index : "phone-" + index, home, profile, needs, index % 2 == 0));
            rows.add("p%d,%s,%d,%s,%s".formatted(index, cells(home), index < 3 && !needs ? 900 : 5, profile, needs));
        }
        town.load("people", rows.toArray(String[]::new));
    }

    private void publish(String method) {
        if (!method.equals("districts")) {
            town.publish(town.plan(Map.of("method", method)));
            return;
        }
        town.admin()
                .result(
                        "PUT",
                        town.area() + "/districts",
                        Hamlet.collection(IntStream.range(0, 6)
                                .mapToObj(index -> Hamlet.feature(
                                        Map.of("id", "d" + index, "population", 500),
                                        Hamlet.box(
                                                index % 2 * 450 - 450,
                                                index / 2 * 240 - 60,
                                                index % 2 * 450,
                                                index / 2 * 240 + 180)))));
        JsonNode plan =
                town.admin().result("POST", town.area() + "/scenarios/default/district-plans", Map.of("method", "pso"));
        town.admin()
                .put(
                        town.area() + "/published",
                        Map.of(
                                "districtPlan",
                                plan.path("id").asString(),
                                "index",
                                0,
                                "confirm",
                                List.of("ignores-risk")))
                .expect(200);
    }

    private void surprise(int round) {
        if (round == 2 || round == 4) {
            closeOneOf(drawn.streets);
        } else if (round == 3) {
            town.report("s1", "status", "closed");
            checker.closed.add("s1");
        } else if (round == 5) {
            town.report("s2", "status", "full");
            checker.full.add("s2");
        }
    }

    private void closeOneOf(List<RiverTown.Street> streets) {
        List<RiverTown.Street> clear = streets.stream()
                .filter(street -> walkers.stream()
                        .allMatch(walker -> walker.at.distance(street.line().midPoint()) > CLEAR_METRES))
                .toList();
        if (clear.isEmpty()) {
            return;
        }
        LineSegment across = drawn.close(clear.get(random.nextInt(clear.size())));
        List<List<Double>> line =
                List.of(Hamlet.point(across.p0.x, across.p0.y), Hamlet.point(across.p1.x, across.p1.y));
        town.admin()
                .post(town.area() + "/closures", Map.of("geometry", Map.of("type", "LineString", "coordinates", line)))
                .expect(201);
    }

    /** Asks, and walks a stretch of the answer. True once the walker has arrived, or is rightly told that there is no way. */
    private boolean endsWalk(Walker walker) {
        Api.Answer answer = walker.ask(town, random);
        if (answer.status() >= 400) {
            checker.refusal(walker, answer.problem(422));
            return true;
        }
        JsonNode instruction = answer.expect(answer.status());
        String shelter = instruction.at("/shelter/id").asString();
        List<Coordinate> line = instruction
                .at("/route/geometry/coordinates")
                .valueStream()
                .map(pair -> GROUND.toMetres(pair.get(0).asDouble(), pair.get(1).asDouble()))
                .toList();
        checker.change(walker, shelter, instruction.path("change").asString(""));
        checker.route(walker, line, shelter);
        walker.heading = shelter;
        walker.previous = instruction.at("/route/geometry/coordinates/0");
        double stride = random.nextDouble(30, 70);
        for (int index = 1; index < line.size(); index++) {
            LineSegment move = new LineSegment(line.get(index - 1), line.get(index));
            if (stride < move.getLength()) {
                walker.at = move.pointAlong(stride / move.getLength());
                return false;
            }
            stride -= move.getLength();
        }
        arrived++;
        return true;
    }

    private static String cells(Coordinate metres) {
        return Hamlet.cells(metres.x, metres.y);
    }
}

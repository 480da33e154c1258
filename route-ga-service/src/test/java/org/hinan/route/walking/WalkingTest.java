package org.hinan.route.walking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.network.testing.DrawnTown.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.Effect;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Mode;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.route.method.Findings;
import org.hinan.route.method.RouteMethod;
import org.hinan.route.method.Searcher;
import org.hinan.route.walking.SlowWalks.Totals;
import org.junit.jupiter.api.Test;

class WalkingTest {
    private static final Searcher EXACT = new Searcher(RouteMethod.EXACT, 0, Deadline.NEVER, Progress.NONE);
    private static final Searcher GA = new Searcher(RouteMethod.GA, 0, Deadline.NEVER, Progress.NONE);

    @Test
    void theFrontMatchesBruteForce() {
        int tradeOffs = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            WalkGraph streets = randomTown(random);
            Spot start = randomSpot(streets, random);
            List<Spot> goals = seed % 2 == 0
                    ? List.of(randomSpot(streets, random))
                    : List.of(randomSpot(streets, random), randomSpot(streets, random));
            List<Totals> all = new SlowWalks(streets, goals).from(start);
            Optional<Leg> reached = leg(streets, start, goals);
            assertThat(reached.isPresent()).as("seed %d", seed).isEqualTo(!all.isEmpty());
            if (reached.isPresent()) {
                try (Leg leg = reached.get()) {
                    double limit = leg.leastLength() * (1 + 3 * random.nextDouble());
                    Findings<Walk> found = leg.within(limit, EXACT);
                    assertFront(found, SlowWalks.front(all, limit));
                    found.front()
                            .forEach(walk ->
                                    assertThat(walk.itinerary().end()).isEqualTo(goals.get(walk.destination())));
                    tradeOffs += found.front().size() - 1;
                }
            }
        }
        assertThat(tradeOffs).isGreaterThan(50);
    }

    @Test
    void twoLegsShareOneLimitAsBruteForceSays() {
        int tradeOffs = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            WalkGraph streets = randomTown(random);
            Spot start = randomSpot(streets, random);
            Spot via = randomSpot(streets, random);
            Spot goal = randomSpot(streets, random);
            List<Totals> all = new ArrayList<>();
            List<Totals> onward = new SlowWalks(streets, List.of(goal)).from(via);
            for (Totals first : new SlowWalks(streets, List.of(via)).from(start)) {
                onward.forEach(next -> all.add(new Totals(first.length() + next.length(), first.risk() + next.risk())));
            }
            if (all.isEmpty()) {
                continue;
            }
            try (Leg first = leg(streets, start, List.of(via)).orElseThrow();
                    Leg second = leg(streets, via, List.of(goal)).orElseThrow()) {
                TwoLegs legs = new TwoLegs(streets, first, second);
                double limit = legs.leastLength() * (1 + random.nextDouble());
                Findings<Walk> found = legs.within(limit, EXACT);
                assertFront(found, SlowWalks.front(all, limit));
                tradeOffs += found.front().size() - 1;
            }
        }
        assertThat(tradeOffs).isGreaterThan(25);
    }

    @Test
    void theGaClaimsAnOptimumOnlyWhenItHasOne() {
        int unproved = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            WalkGraph streets = randomTown(random);
            Spot start = randomSpot(streets, random);
            List<Spot> goals = List.of(randomSpot(streets, random));
            List<Totals> all = new SlowWalks(streets, goals).from(start);
            if (all.isEmpty()) {
                continue;
            }
            try (Leg leg = leg(streets, start, goals).orElseThrow()) {
                double limit = 2 * leg.leastLength();
                Findings<Walk> found = leg.within(limit, GA);
                assertThat(found.safest().fits(limit)).isTrue();
                assertThat(found.convergence().get(0))
                        .last()
                        .isEqualTo(found.safest().risk());
                if (found.optimal()) {
                    assertFront(found, SlowWalks.front(all, limit));
                } else {
                    unproved++;
                }
            }
        }
        assertThat(unproved).isGreaterThan(25);
    }

    // A - B xx*xxxx C ---- D     The walker stands at *. The nearer way out, by B, is a dead end of 20 m.
    @Test
    void theWayOutOfAClosureIsTheFirstThatReachesTheGoalAndCountsInTheLength() {
        StreetNetwork network = line().node('A', 80, 0).build();
        WalkGraph streets = DrawnTown.walkers(network, DrawnTown.closure("fire", network, "BC"));
        Snapper snapper = new Snapper(streets.base());
        List<Origin> origins = streets.origins(snapper.candidates(at(120, 0)).get(0));
        try (Leg leg = Leg.between(streets, origins, List.of(Destination.at(snapper.candidates(at(250, 0)))))
                .orElseThrow()) {
            Walk walk = leg.within(leg.leastLength(), EXACT).safest();
            assertThat(DrawnTown.linksOf(network, walk.itinerary())).isEqualTo("BC CD");
            assertThat(walk.length()).isCloseTo(130, within(0.1));
        }
    }

    //   P - Q         R - S     Two stray paths, each 20 m from the street.
    // A ---- B ---- C ---- D
    @Test
    void pointsLeaveAStrayPathUnlessTheTripLiesOnIt() {
        StreetNetwork network = line().node('P', 20, 20)
                .node('Q', 80, 20)
                .node('R', 220, 20)
                .node('S', 280, 20)
                .streets("PQ RS")
                .build();
        var graph = network.graph(Mode.WALK);

        Stops across = Stops.toPoint(graph, at(30, 18), null, at(250, 18));
        assertThat(network.link(across.from().used().spot().link()).id()).isEqualTo("AB");
        assertThat(across.to()).matches(Stop::moved);
        assertThat(Stops.toPoint(graph, at(30, 18), null, at(70, 18)).from().moved())
                .isFalse();
        assertThat(Stops.toPoint(graph, at(30, 18), at(150, 0), at(70, 18)).to())
                .matches(Stop::moved);

        ShelterEntrances shelters = new ShelterEntrances(graph, List.of(DrawnTown.shelter("s", 150, 0, 10)));
        assertThat(Stops.toShelter(graph, at(30, 18), null, shelters).from().moved())
                .isTrue();
    }

    @Test
    void aSampleOfAFrontKeepsBothEnds() {
        Findings<Integer> found = new Findings<>(List.of(1, 2, 3, 4, 5, 6, 7), true, List.of());
        assertThat(found.sample(3)).containsExactly(1, 4, 7);
        assertThat(found.sample(9)).hasSize(7);
    }

    private static void assertFront(Findings<Walk> found, List<Totals> expected) {
        assertThat(found.optimal()).isTrue();
        assertThat(found.front()).hasSameSizeAs(expected);
        for (int index = 0; index < expected.size(); index++) {
            Walk walk = found.front().get(index);
            assertThat(walk.risk()).isEqualTo(expected.get(index).risk());
            assertThat(walk.length()).isCloseTo(expected.get(index).length(), within(1e-6));
            assertThat(walk.itinerary().pieces().stream()
                            .mapToDouble(Piece::length)
                            .sum())
                    .isCloseTo(walk.length(), within(1e-6));
        }
    }

    private static Optional<Leg> leg(WalkGraph streets, Spot start, List<Spot> goals) {
        List<Destination> destinations = goals.stream()
                .map(goal -> new Destination(List.of(new Piece(goal.link(), goal.offset(), goal.offset()))))
                .toList();
        return Leg.between(streets, List.of(Origin.at(start)), destinations);
    }

    private static DrawnTown line() {
        return new DrawnTown()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('C', 200, 0)
                .node('D', 300, 0)
                .streets("AB BC CD");
    }

    // A - B - C     Crooked, with houses along every link and a stretch of one link closed.
    // | \ |   |
    // D - E - F
    // |   | \ |
    // G - H - I
    private static WalkGraph randomTown(Random random) {
        DrawnTown town = new DrawnTown();
        for (int node = 0; node < 9; node++) {
            int row = node / 3;
            town.node((char) ('A' + node), node % 3 * 100 + random.nextDouble(60), row * -100 + random.nextDouble(60));
        }
        StreetNetwork network =
                town.streets("AB BC DE EF GH HI AD BE CF DG EH FI AE EI").build();
        List<LinkRisk> risks = new ArrayList<>();
        for (int link = 0; link < network.linkCount(); link++) {
            int houses = random.nextInt(4) * random.nextInt(4);
            List<LinkRisk.Reach> reaches = new ArrayList<>();
            for (int house = 0; house < houses; house++) {
                double start = random.nextDouble(network.length(link) - 10);
                reaches.add(new LinkRisk.Reach(house, start, start + 10, 1));
            }
            risks.add(new LinkRisk(houses, null, houses, false, reaches));
        }
        Piece closed = new Piece(random.nextInt(network.linkCount()), 10, 30);
        Closure closure = new Closure("c", false, Effect.CLOSED, null, null, List.of(closed), null);
        return new WalkGraph(network.graph(Mode.WALK), risks, new Closures(List.of(closure)));
    }

    private static Spot randomSpot(WalkGraph streets, Random random) {
        int link = random.nextInt(streets.network().linkCount());
        return new Spot(link, random.nextDouble(streets.network().length(link)));
    }
}

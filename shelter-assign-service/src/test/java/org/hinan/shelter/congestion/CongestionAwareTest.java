package org.hinan.shelter.congestion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Road;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Crowds;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Simulation;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.crowd.Strategies;
import org.hinan.shelter.crowd.Watcher;
import org.hinan.shelter.crowd.Way;
import org.hinan.shelter.seating.SeatingProblem;
import org.junit.jupiter.api.Test;

class CongestionAwareTest {
    private static final Road FOOTWAY =
            DrawnTown.road("footway", Level.STREET, Set.of(Mode.values()), Set.of(), Direction.BOTH);

    /**
     * <pre>
     * A===========B--C===D    everyone is along AB, and the shelter is at D
     *             ‖  ‖        BC is a footway of 20 m, and the way round it is 60 m longer
     *             E==F
     * </pre>
     */
    @Test
    void sendsPartOfACrowdRoundABottleneck() {
        StreetNetwork network = new DrawnTown()
                .node('A', 0, 0)
                .node('B', 400, 0)
                .node('C', 420, 0)
                .node('D', 500, 0)
                .node('E', 400, -30)
                .node('F', 420, -30)
                .streets("AB CD BE EF FC")
                .links("BC", FOOTWAY)
                .build();
        List<Party> parties = IntStream.range(0, 500)
                .mapToObj(place -> Crowds.party(place * 0.8, 0, 2, 1.1))
                .toList();
        Crowd crowd = Crowds.on(DrawnTown.walkers(network), List.of(DrawnTown.shelter("s", 500, 0, 1000)), parties);
        Starts starts = starts(crowd, new int[] {1000}, null);

        Trial best = CongestionAware.solve(starts, 0, Deadline.NEVER, Progress.NONE);

        assertThat(simulate(crowd, new int[] {1000}, starts.plans().get(0)).meanSeconds())
                .isGreaterThan(550);
        // Walking at the pace of the crowd on AB, the mean is about 310 s, and the way round adds 55 s.
        assertThat(best.totalCost() / 1000).isLessThan(380);
        assertThat(Stream.of(best.ways()).filter(way -> way.pieces().size() > 3).count())
                .isBetween(100L, 450L);
    }

    @Test
    void isValidTruthfulRepeatableAndNoWorseThanItsStarts() {
        int improved = 0;
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            Crowd crowd = Crowds.random(random, 2 + random.nextInt(4), 300, 12);
            int shelters = crowd.ground().shelters().size();
            int[] capacities = random.ints(shelters, 0, 6000 / shelters).toArray();
            Starts starts = starts(crowd, capacities, seed % 2 == 0 ? null : 60.0);

            Trial best = CongestionAware.solve(starts, seed, Deadline.NEVER, Progress.NONE);

            Outcome outcome = simulate(
                    crowd, IntStream.range(0, shelters).map(shelter -> 99_999).toArray(), best.ways());
            long[] loads = new long[shelters];
            for (int party = 0; party < crowd.parties(); party++) {
                Way way = best.ways()[party];
                if (way != null) {
                    loads[way.shelter()] += crowd.sizes()[party];
                    assertThat(best.seconds()[party]).isEqualTo(outcome.seconds()[party]);
                    assertLeadsToItsShelter(crowd, party, way);
                }
            }
            IntStream.range(0, shelters)
                    .forEach(shelter -> assertThat(loads[shelter]).isLessThanOrEqualTo(capacities[shelter]));
            starts.problem().kept().stream()
                    .forEach(party -> assertThat(best.ways()[party].shelter())
                            .isEqualTo(crowd.nearest().byParty()[party].shelter()));
            Trial start = CongestionAware.solve(starts, seed, Deadline.inSeconds(0), Progress.NONE);
            assertThat(best.better(start)).isSameAs(best);
            improved += best.totalCost() < 0.9 * start.totalCost() ? 1 : 0;
            assertThat(CongestionAware.solve(starts, seed, Deadline.NEVER, Progress.NONE)
                            .ways())
                    .isEqualTo(best.ways());
        }
        assertThat(improved).as("cases that gained a tenth").isGreaterThanOrEqualTo(4);
    }

    /**
     * <pre>
     * A--------1-x----y---2--B    x is 10 m from 1, where there is room for one party
     *  z                          z has far further to go if x takes that room
     * </pre>
     */
    @Test
    void keepsANeighbourOfAShelterThereEvenAtAPrice() {
        StreetNetwork network =
                new DrawnTown().node('A', 0, 0).node('B', 500, 0).streets("AB").build();
        Crowd crowd = Crowds.on(
                DrawnTown.walkers(network),
                List.of(DrawnTown.shelter("1", 200, 0, 1), DrawnTown.shelter("2", 400, 0, 2)),
                List.of(Crowds.party(0, 0, 1, 1), Crowds.party(210, 0, 1, 1), Crowds.party(230, 0, 1, 1)));

        Starts kept = starts(crowd, new int[] {1, 2}, 50.0);

        assertThat(sheltersUnder(starts(crowd, new int[] {1, 2}, null))).containsExactly(0, 1, 1);
        assertThat(sheltersUnder(kept)).containsExactly(1, 0, 1);
        assertThat(kept.crowdedOut()).isEqualTo(1);
    }

    private static Stream<Integer> sheltersUnder(Starts starts) {
        return Stream.of(CongestionAware.solve(starts, 0, Deadline.NEVER, Progress.NONE)
                        .ways())
                .map(Way::shelter);
    }

    private static void assertLeadsToItsShelter(Crowd crowd, int party, Way way) {
        WalkGraph streets = crowd.ground().streets();
        Origin origin = crowd.origins().get(party).get(0);
        Piece start = origin.wayOut().isEmpty()
                ? new Piece(origin.spot().link(), origin.spot().offset(), 0)
                : origin.wayOut().get(0);
        Spot at = new Spot(start.link(), start.from());
        boolean inside = !origin.wayOut().isEmpty();
        for (Piece piece : way.pieces()) {
            assertThat(metres(streets, at, new Spot(piece.link(), piece.from())))
                    .isLessThan(0.01);
            inside &= !streets.isOpen(piece);
            assertThat(inside || streets.isOpen(piece)).isTrue();
            at = new Spot(piece.link(), piece.to());
        }
        assertThat(crowd.ground().shelters().get(way.shelter()).pieces())
                .anyMatch(door -> metres(streets, way.end(), new Spot(door.link(), door.from())) < 0.01);
    }

    private static double metres(WalkGraph streets, Spot from, Spot to) {
        return Wgs84.roughMetres(
                streets.network().positionOf(from), streets.network().positionOf(to));
    }

    private static Outcome simulate(Crowd crowd, int[] capacities, Way[] plan) {
        return Simulation.run(
                crowd, capacities, Strategies.plan(crowd, plan, 1, 0), SpeedModel.BANDS, Watcher.NONE, Progress.NONE);
    }

    private static Starts starts(Crowd crowd, int[] capacities, Double keepWithin) {
        float[][] seconds = new float[capacities.length][crowd.parties()];
        for (int shelter = 0; shelter < seconds.length; shelter++) {
            WalksTo walks = new WalksTo(
                    crowd.ground().streets(), List.of(crowd.ground().shelters().get(shelter)), 0);
            for (int party = 0; party < crowd.parties(); party++) {
                double metres = walks.from(crowd.origins().get(party))
                        .map(WalksTo.Walk::length)
                        .orElse(Double.POSITIVE_INFINITY);
                seconds[shelter][party] = (float) (metres / crowd.speeds()[party]);
            }
        }
        return Starts.of(
                crowd,
                new SeatingProblem(seconds, crowd.sizes(), capacities),
                keepWithin,
                0,
                Deadline.NEVER,
                Progress.NONE);
    }
}

package org.hinan.network.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.network.testing.DrawnTown.STREET;
import static org.hinan.network.testing.DrawnTown.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import org.hinan.network.graph.Graph;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LastResortsTest {

    private static final Road FORD = STREET.with(Set.of(Trait.FORD));

    /** A walk as its links, and its cautions. */
    private record Told(String links, List<String> cautions) {}

    //  F-------------------G
    //  |                   |
    //  A----B~~~~C~~~~D----E
    private static StreetNetwork town(Road middle) {
        return new DrawnTown()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('C', 200, 0)
                .node('D', 320, 0)
                .node('E', 400, 0)
                .node('F', 0, 700)
                .node('G', 400, 700)
                .streets("AB DE AF FG GE")
                .links("BC CD", middle)
                .build();
    }

    private static Told walk(StreetNetwork network, Mode mode, double fromEast, double toEast, Closure... closures) {
        WalkGraph streets = new WalkGraph(
                network.graph(mode),
                Collections.nCopies(network.linkCount(), LinkRisk.none(RiskModel.COUNT)),
                new Closures(List.of(closures)));
        Snapper snapper = new Snapper(streets.base());
        Snap from = snapper.candidates(at(fromEast, 0)).get(0);
        WalksTo walks = new WalksTo(streets, List.of(Destination.at(snapper.candidates(at(toEast, 0)))), 0);
        WalksTo.Walk walk = walks.from(streets.origins(from)).orElseThrow();
        Itinerary itinerary = walks.itinerary(walk);
        return new Told(
                DrawnTown.linksOf(network, itinerary),
                Cautions.of(network, mode, from, from, walk.origin(), itinerary, Language.ENGLISH));
    }

    @ParameterizedTest
    @CsvSource({
        "FORD, WALK, ford",
        "TIDAL, WALK, high tide",
        "INDOOR, WALK, building",
        "BROKEN, WALK, broken ground",
        "CARRIAGEWAY, WHEELCHAIR, carriageway",
        "STEEP, WHEELCHAIR, steep",
        "ROUGH, WHEELCHAIR, rough"
    })
    void isTakenOnlyOnceTheWayRoundIsClosedAndThenWithACaution(Trait trait, Mode mode, String caution) {
        StreetNetwork network = town(STREET.with(Set.of(trait)));

        assertThat(walk(network, mode, 50, 350)).isEqualTo(new Told("AB AF FG GE DE", List.of()));
        Told cutOff = walk(network, mode, 50, 350, DrawnTown.closure("c1", network, "FG"));
        assertThat(cutOff.links()).isEqualTo("AB BC CD DE");
        assertThat(cutOff.cautions()).singleElement().asString().contains(caution);
    }

    @Test
    void theNearestOfSeveralGoalsIsOneThatNeedsNoFord() {
        StreetNetwork network = town(FORD);
        WalkGraph streets = DrawnTown.walkers(network, DrawnTown.closure("c1", network, "FG"));
        Snapper snapper = new Snapper(streets.base());
        List<Destination> goals =
                List.of(Destination.at(snapper.candidates(at(350, 0))), Destination.at(snapper.candidates(at(0, 650))));

        WalksTo.Walk walk = new WalksTo(streets, goals, 0)
                .from(streets.origins(snapper.candidates(at(90, 0)).get(0)))
                .orElseThrow();

        assertThat(walk.destination()).isEqualTo(1);
        assertThat(walk.length()).isBetween(739.0, 741.0);
    }

    @Test
    void aSlopeIsNothingToSomeoneOnFoot() {
        assertThat(walk(town(STREET.with(Set.of(Trait.STEEP))), Mode.WALK, 50, 350))
                .isEqualTo(new Told("AB BC CD DE", List.of()));
    }

    @Test
    void aGateWithHoursIsPassedWithACaution() {
        Told told = walk(town(STREET.with(Set.of(Trait.HOURS))), Mode.WALK, 50, 350);

        assertThat(told.links()).isEqualTo("AB BC CD DE");
        assertThat(told.cautions()).singleElement().asString().contains("opening hours");
    }

    @Test
    void someoneOnAFordThatIsShutLeavesByItsNearerEnd() {
        assertThat(walk(town(FORD), Mode.WALK, 300, 50).links()).isEqualTo("CD DE GE FG AF AB");
    }

    @Test
    void anEscalatorIsWalkedTheWrongWayOnlyAsTheOnlyWayOut() {
        StreetNetwork network =
                town(DrawnTown.road("steps", Level.STREET, Set.of(Mode.WALK), Set.of(), Direction.BACKWARD)
                        .with(Set.of(Trait.ESCALATOR)));

        assertThat(walk(network, Mode.WALK, 350, 50)).isEqualTo(new Told("DE CD BC AB", List.of()));
        assertThat(walk(network, Mode.WALK, 50, 350).links()).isEqualTo("AB AF FG GE DE");
        Told cutOff = walk(network, Mode.WALK, 50, 350, DrawnTown.closure("c1", network, "FG"));
        assertThat(cutOff.links()).isEqualTo("AB BC CD DE");
        assertThat(cutOff.cautions()).singleElement().asString().contains("escalator");
    }

    @Test
    void onRandomGridsNobodyIsCutOffAndNoFordIsAShortCut() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            StreetNetwork network = randomGrid(random);
            String closed = network.link(random.nextInt(network.linkCount())).id();
            WalkGraph streets = DrawnTown.walkers(network, DrawnTown.closure("c1", network, closed));
            ModeGraph base = streets.base();
            IntPredicate notClosed = arc -> !streets.closures().closed(base.linkOf(arc));
            double[][] any = distances(streets, notClosed);
            double[][] dry = distances(streets, notClosed.and(arc -> !base.isLastResort(arc)));
            double[][] open = distances(streets, arc -> Double.isFinite(streets.lengths()[arc]));
            for (int from = 0; from < any.length; from++) {
                for (int to = 0; to < any.length; to++) {
                    if (Double.isFinite(open[from][to]) != Double.isFinite(any[from][to])
                            || (Double.isFinite(dry[from][to]) && open[from][to] < dry[from][to] - 1e-6)) {
                        throw new AssertionError("Seed %d, from node %d to node %d".formatted(seed, from, to));
                    }
                }
            }
        }
    }

    private static StreetNetwork randomGrid(Random random) {
        DrawnTown town = new DrawnTown();
        List<String> ids = new ArrayList<>();
        for (int cell = 0; cell < 25; cell++) {
            char node = (char) ('A' + cell);
            town.node(node, cell % 5 * 100, Math.floorDiv(cell, 5) * 100);
            if (cell % 5 < 4) {
                ids.add("" + node + (char) (node + 1));
            }
            if (cell < 20) {
                ids.add("" + node + (char) (node + 5));
            }
        }
        ids.removeIf(id -> random.nextInt(5) == 0);
        ids.forEach(id -> town.links(id, random.nextBoolean() ? FORD : STREET));
        return town.build();
    }

    /** Floyd and Warshall's method, over the arcs that pass a test. */
    private static double[][] distances(WalkGraph streets, IntPredicate open) {
        Graph graph = streets.graph();
        int nodes = graph.nodeCount();
        double[][] metres = new double[nodes][nodes];
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(metres[node], Double.POSITIVE_INFINITY);
            metres[node][node] = 0;
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (open.test(arc)) {
                metres[graph.tail(arc)][graph.head(arc)] =
                        streets.network().length(streets.base().linkOf(arc));
            }
        }
        for (int via = 0; via < nodes; via++) {
            for (double[] from : metres) {
                for (int to = 0; to < nodes; to++) {
                    from[to] = Math.min(from[to], from[via] + metres[via][to]);
                }
            }
        }
        return metres;
    }
}

package org.hinan.network.street;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.network.testing.DrawnTown.STREET;
import static org.hinan.network.testing.DrawnTown.at;
import static org.hinan.network.testing.DrawnTown.box;
import static org.hinan.network.testing.DrawnTown.line;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapperTest {

    private static final Road BRIDGE =
            DrawnTown.road("primary", Level.BRIDGE, STREET.modes(), Set.of(), Direction.BOTH);
    private static final Road MOTORWAY =
            DrawnTown.road("motorway", Level.STREET, Set.of(Mode.DRIVE), Set.of(), Direction.BOTH);

    //  D-----E-----------F    y = 100
    //        #
    //  ~~~~~~#~~~~~~~~~~~~    y = 10 to 40
    //  A-----B-----------C    y = 0
    private static DrawnTown banks() {
        return new DrawnTown()
                .node('A', -200, 0)
                .node('B', 0, 0)
                .node('C', 400, 0)
                .node('D', -200, 100)
                .node('E', 0, 100)
                .node('F', 400, 100)
                .streets("AB BC DE EF")
                .links("BE", BRIDGE);
    }

    private static DrawnTown with(String obstacle) {
        return switch (obstacle) {
            case "water" -> banks().landmark(Landmark.Kind.WATER, null, box(-300, 10, 500, 40));
            case "river" -> banks().landmark(Landmark.Kind.WATER, null, line(-300, 25, 500, 25));
            case "railway" -> banks().landmark(Landmark.Kind.RAILWAY, null, line(-300, 20, 500, 20));
            case "motorway" -> banks().node('M', -300, 20).node('N', 500, 20).links("MN", MOTORWAY);
            default -> banks();
        };
    }

    private static String linkAt(StreetNetwork network, double east, double north) {
        Snap snap = new Snapper(network.graph(Mode.WALK))
                .candidates(at(east, north))
                .get(0);
        return network.link(snap.spot().link()).id();
    }

    /** Every link that a phone is put on, when it is up to some metres out in any direction. */
    private static Set<String> linksAround(StreetNetwork network, double east, double north, double noise) {
        Random random = new Random(1);
        Set<String> links = new HashSet<>();
        for (int draw = 0; draw < 300; draw++) {
            double metres = noise * Math.sqrt(random.nextDouble());
            double angle = 2 * Math.PI * random.nextDouble();
            links.add(linkAt(network, east + metres * Math.cos(angle), north + metres * Math.sin(angle)));
        }
        return links;
    }

    @ParameterizedTest
    @ValueSource(strings = {"water", "river", "railway", "motorway"})
    void aWalkerStartsOnTheirOwnSide(String obstacle) {
        StreetNetwork network = with(obstacle).build();

        assertThat(linksAround(network, 200, 43, 8)).containsExactly("EF");
        assertThat(linksAround(network, 200, 8, 8)).containsExactly("BC");
    }

    @Test
    void noiseThatCarriesAWalkerJustOverTheTrackLeavesThemOnTheirRoad() {
        StreetNetwork network = banks().landmark(Landmark.Kind.RAILWAY, null, line(-300, 9, 500, 9))
                .build();

        assertThat(linksAround(network, 200, 4, 8)).containsExactly("BC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"water", "river", "railway", "nothing mapped"})
    void someoneOnABridgeIsOnIt(String below) {
        StreetNetwork network = with(below).build();

        for (double north : new double[] {20, 30, 45, 80}) {
            assertThat(linksAround(network, 0, north, 10)).containsExactly("BE");
        }
        assertThat(linksAround(network, 25, 0, 8)).containsExactly("BC");
    }

    @Test
    void aPathUnderABridgeHasOnlyThoseWhoAreNotOverTheWater() {
        StreetNetwork network = with("water")
                .node('P', -200, 50)
                .node('Q', 400, 50)
                .streets("DP PQ")
                .build();

        assertThat(linksAround(network, 0, 50, 7)).containsExactly("PQ");
        assertThat(linksAround(network, 0, 28, 8)).containsExactly("BE");
    }

    @Test
    void aStreetUnderAFlyoverIsPreferredToIt() {
        StreetNetwork network =
                banks().node('P', -200, 50).node('Q', 400, 50).streets("DP PQ").build();

        assertThat(linkAt(network, 0, 35)).isEqualTo("PQ");
    }

    @Test
    void aPondIsWalkedRound() {
        StreetNetwork network = banks().landmark(Landmark.Kind.WATER, null, box(190, 10, 210, 25))
                .build();

        assertThat(linkAt(network, 200, 35)).isEqualTo("BC");
    }

    @Test
    void theFarBankIsUsedOnlyWhereTheNearOneHasNoRoadAndIsOwnedUpTo() {
        StreetNetwork network = new DrawnTown()
                .node('A', 0, 0)
                .node('B', 400, 0)
                .streets("AB")
                .landmark(Landmark.Kind.WATER, null, line(-300, 25, 500, 25))
                .build();
        Snapper snapper = new Snapper(network.graph(Mode.WALK));

        assertThat(snapper.candidates(at(200, 60))).singleElement().matches(snapper::isBeyondObstacle);
        assertThat(snapper.candidates(at(200, -60))).noneMatch(snapper::isBeyondObstacle);
    }

    @Test
    void aPavementIsPreferredToTheCarriagewayThatItServes() {
        StreetNetwork network = new DrawnTown()
                .node('A', 0, 0)
                .node('B', 400, 0)
                .node('C', 0, 12)
                .node('D', 400, 12)
                .links("AB", STREET.with(Set.of(Trait.CARRIAGEWAY)))
                .streets("AC CD DB")
                .build();

        assertThat(linksAround(network, 200, 12, 10)).containsExactly("CD");
    }

    @Test
    void theWideningSearchAgreesWithScoringEveryLink() {
        StreetNetwork network = with("water")
                .landmark(Landmark.Kind.RAILWAY, null, line(-300, 80, 500, 130))
                .build();
        ModeGraph graph = network.graph(Mode.WALK);
        Random random = new Random(2);
        for (int draw = 0; draw < 2000; draw++) {
            Position point = at(random.nextDouble(-250, 450), random.nextDouble(-150, 250));
            Handicaps handicaps = new Handicaps(graph, point);
            double least = IntStream.range(0, network.linkCount())
                    .mapToObj(link -> {
                        Polyline.Nearest nearest = network.shape(link).nearest(handicaps.point());
                        double metres = nearest.distance();
                        return metres > Snapper.MAX_METRES
                                ? Double.POSITIVE_INFINITY
                                : metres + handicaps.of(new Spot(link, nearest.offset()), metres);
                    })
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            List<Snap> found = new Snapper(graph).candidates(point);

            assertThat(found)
                    .extracting(snap -> snap.distanceMetres() + handicaps.of(snap.spot(), snap.distanceMetres()))
                    .containsExactly(least);
        }
    }
}

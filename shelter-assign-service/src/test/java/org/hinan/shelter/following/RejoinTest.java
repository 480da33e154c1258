package org.hinan.shelter.following;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalkGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The route goes the long way round, A D C B E.
 *
 * <pre>
 *   G--D-----------C          y = 60
 *      |           |
 *   H--A-----------B----E     y = 0
 *      |           200  300
 *      F                      y = -350
 * </pre>
 */
class RejoinTest {
    private static DrawnTown town() {
        return new DrawnTown()
                .node('A', 0, 0)
                .node('B', 200, 0)
                .node('C', 200, 60)
                .node('D', 0, 60)
                .node('E', 300, 0)
                .node('F', 0, -350)
                .node('G', -40, 60)
                .node('H', -40, 0)
                .node('I', -400, 0)
                .streets("AB AD DC CB BE AF GD HA IH");
    }

    private static List<Piece> route(StreetNetwork network) {
        return Stream.of("AD", "DC", "CB", "BE")
                .map(id -> network.whole(network.findLink(id).orElseThrow(), true))
                .toList();
    }

    private static Optional<Itinerary> from(WalkGraph streets, String link, double offset) {
        Spot spot = new Spot(streets.network().findLink(link).orElseThrow(), offset);
        return Rejoin.from(spot, route(streets.network()), streets, 0)
                .map(pieces -> streets.itinerary(Origin.at(spot), pieces));
    }

    @ParameterizedTest
    @CsvSource({
        "AD, 0, AD DC CB BE, 420",
        "AB, 0, AD DC CB BE, 420",
        "DC, 50, DC CB BE, 310",
        "GD, 30, GD DC CB BE, 370",
        "HA, 10, HA AD DC CB BE, 450",
        "AB, 10, AB AD DC CB BE, 430",
        "AB, 120, AB BE, 180"
    })
    void aWalkerOnOrNearTheRouteFollowsTheRestOfIt(String link, double offset, String links, double metres) {
        StreetNetwork network = town().build();

        Itinerary walk = from(DrawnTown.walkers(network), link, offset).orElseThrow();

        assertThat(DrawnTown.linksOf(network, walk)).isEqualTo(links);
        assertThat(walk.length()).isCloseTo(metres, within(0.1));
    }

    @Test
    void aWalkerFarFromTheRouteIsNotLedToIt() {
        assertThat(from(DrawnTown.walkers(town().build()), "IH", 10)).isEmpty();
    }

    @Test
    void aClosureAheadEndsTheRouteAndOneBehindDoesNot() {
        StreetNetwork network = town().build();
        WalkGraph streets = DrawnTown.walkers(network, DrawnTown.closure("wall", network, "DC"));

        assertThat(from(streets, "AD", 10)).isEmpty();
        assertThat(from(streets, "CB", 10)).isPresent();
    }

    @Test
    void aWheelchairIsNotLedOverStepsOrThroughAStile() {
        Road steps = DrawnTown.road("steps", Level.STREET, Set.of(Mode.WALK), Set.of(), Direction.BOTH);
        for (DrawnTown town : List.of(town().links("DC", steps), town().barrier('C', Mode.WHEELCHAIR))) {
            StreetNetwork network = town.build();
            WalkGraph wheels = new WalkGraph(
                    network.graph(Mode.WHEELCHAIR),
                    Collections.nCopies(network.linkCount(), LinkRisk.none(RiskModel.COUNT)),
                    Closures.NONE);

            assertThat(from(DrawnTown.walkers(network), "AD", 10)).isPresent();
            assertThat(from(wheels, "AD", 10)).isEmpty();
        }
    }

    @Test
    void everyAnswerIsAnUnbrokenWalkThatStaysTheSameWhenAskedForAgain() {
        StreetNetwork network = town().build();
        WalkGraph streets = DrawnTown.walkers(network);
        Random random = new Random(1);
        int joined = 0;
        for (int trial = 0; trial < 500; trial++) {
            int link = random.nextInt(network.linkCount());
            Spot spot = new Spot(link, random.nextDouble() * network.length(link));
            List<Piece> way = Rejoin.from(spot, route(network), streets, 0).orElse(List.of());
            Position at = network.positionOf(spot);
            for (Piece piece : way) {
                assertThat(Wgs84.roughMetres(at, network.positionOf(new Spot(piece.link(), piece.from()))))
                        .isLessThan(0.06);
                at = network.positionOf(new Spot(piece.link(), piece.to()));
            }
            if (!way.isEmpty()) {
                joined++;
                assertThat(Wgs84.roughMetres(at, DrawnTown.at(300, 0))).isLessThan(0.01);
                assertThat(Rejoin.from(spot, way, streets, 0)).contains(way);
            }
        }
        assertThat(joined).isGreaterThan(400);
    }
}

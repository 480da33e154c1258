package org.hinan.network.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.network.testing.DrawnTown.at;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.Effect;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Mode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

class WalksToTest {

    //  D-------C
    //  |       |
    //  A-------B-------E
    private final StreetNetwork network = new DrawnTown()
            .node('A', 0, 0)
            .node('B', 200, 0)
            .node('C', 200, 100)
            .node('D', 0, 100)
            .node('E', 400, 0)
            .streets("AB BC CD DA BE")
            .build();

    private Snap snap(double east, double north) {
        return new Snapper(network.graph(Mode.WALK)).candidates(at(east, north)).get(0);
    }

    private Optional<Itinerary> walk(WalkGraph streets, Snap from, Snap to) {
        WalksTo walks = new WalksTo(streets, List.of(Destination.at(List.of(to))), 0);
        return walks.from(streets.origins(from)).map(walks::itinerary);
    }

    @Test
    void staysOnOneLinkWhenBothPointsAreOnIt() {
        Itinerary walk =
                walk(DrawnTown.walkers(network), snap(150, 5), snap(20, -5)).orElseThrow();

        assertThat(DrawnTown.linksOf(network, walk)).isEqualTo("AB");
        assertThat(walk.length()).isCloseTo(130, within(0.01));
    }

    @Test
    void aSearchThatEndsEarlyGivesTheWalksOfAWholeOne() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            String closed = List.of("AB", "BC", "CD", "DA", "BE").get(random.nextInt(5));
            WalkGraph streets = DrawnTown.walkers(network, DrawnTown.closure("c1", network, closed));
            List<Destination> goal = List.of(Destination.at(List.of(snap(random.nextInt(400), random.nextInt(100)))));
            List<Origin> origins = streets.origins(snap(random.nextInt(400), random.nextInt(100)));
            WalksTo whole = new WalksTo(streets, goal, 0);
            WalksTo early = new WalksTo(streets, goal, 0, origins);

            assertThat(early.from(origins).map(early::itinerary))
                    .isEqualTo(whole.from(origins).map(whole::itinerary));
        }
    }

    @Test
    void aSearchThatEndedEarlyRefusesAPointBeyondIt() {
        WalkGraph streets = DrawnTown.walkers(network);
        WalksTo early =
                new WalksTo(streets, List.of(Destination.at(List.of(snap(390, 0)))), 0, streets.origins(snap(300, 0)));

        assertThatThrownBy(() -> early.from(streets.origins(snap(0, 50))))
                .hasMessageContaining("not among those wanted");
    }

    @Test
    void aLineKeepsTheStoredVerticesAndRunsEitherWay() {
        LineString stored = network.link(0).line();

        assertThat(network.lineOf(List.of(network.whole(0, true))).getCoordinates())
                .isEqualTo(stored.getCoordinates());
        assertThat(network.lineOf(List.of(network.whole(0, false))).getCoordinates())
                .isEqualTo(stored.reverse().getCoordinates());
        Coordinate partway = network.lineOf(List.of(new Piece(0, 150, 50))).getCoordinateN(1);
        assertThat(Wgs84.roughMetres(Position.of(partway), at(50, 0))).isLessThan(0.01);
    }

    @Test
    void goesAroundAClosure() {
        WalkGraph streets = DrawnTown.walkers(network, DrawnTown.closure("c1", network, "AB"));

        Itinerary walk = walk(streets, snap(0, 10), snap(300, 0)).orElseThrow();

        assertThat(DrawnTown.linksOf(network, walk)).isEqualTo("DA CD BC BE");
        assertThat(walk.length()).isCloseTo(90 + 200 + 100 + 100, within(0.01));
    }

    @Test
    void leavesAClosedLinkByItsNearerEndEvenWhenTheGoalLiesTheOtherWay() {
        WalkGraph streets = DrawnTown.walkers(network, DrawnTown.closure("c1", network, "AB"));

        Itinerary walk = walk(streets, snap(30, 0), snap(300, 0)).orElseThrow();

        assertThat(DrawnTown.linksOf(network, walk)).isEqualTo("AB DA CD BC BE");
        assertThat(walk.length()).isCloseTo(30 + 100 + 200 + 100 + 100, within(0.01));
    }

    @Test
    void neverLeadsSomeoneAtOneEndOfAClosedBridgeOverIt() {
        // BE is the only way to E, and the walker stands 5 m along it.
        WalkGraph streets = DrawnTown.walkers(
                network, new Closure("bridge", false, Effect.CLOSED, null, null, List.of(new Piece(4, 0, 60)), null));

        assertThat(walk(streets, snap(205, 0), snap(400, 0))).isEmpty();
    }

    @Test
    void leadsSomeoneAtTheDeadEndOfAClosedLaneBackAlongIt() {
        WalkGraph streets = DrawnTown.walkers(network, DrawnTown.closure("lane", network, "BE"));

        assertThat(walk(streets, snap(390, 0), snap(200, 50)).orElseThrow().length())
                .isCloseTo(240, within(0.01));
    }

    @Test
    void offersNoRoadOnTheFarBankOfARiverWithNoBridge() {
        //  C-----------D
        //  ~~~~~~~~~~~~~      40 m of water
        //  A-----------B
        StreetNetwork banks = new DrawnTown()
                .node('A', 0, 0)
                .node('B', 900, 0)
                .node('C', 0, 40)
                .node('D', 1000, 40)
                .streets("AB CD")
                .build();

        assertThat(new Snapper(banks.graph(Mode.WALK)).candidates(at(100, 2)))
                .extracting(snap -> snap.spot().link())
                .containsExactly(0);
    }

    @Test
    void namesTheClosuresThatShutAPointInAndNoOthers() {
        WalkGraph streets = DrawnTown.walkers(
                network,
                DrawnTown.closure("c1", network, "AB"),
                DrawnTown.closure("c2", network, "CD"),
                DrawnTown.closure("c3", network, "BE"));
        List<Destination> goal = List.of(Destination.at(List.of(snap(200, 50))));

        assertThat(walk(streets, snap(0, 50), snap(200, 50))).isEmpty();
        CutOff cutOff = CutOff.between(streets, snap(0, 50), goal);
        assertThat(cutOff.origin()).isTrue();
        assertThat(cutOff.labels()).isEqualTo("c1, c2");
    }

    @Test
    void aPartOfALinkCarriesOnlyTheBuildingsThatReachIt() {
        List<LinkRisk> risks =
                new ArrayList<>(Collections.nCopies(network.linkCount(), LinkRisk.none(RiskModel.COUNT)));
        risks.set(
                0,
                new LinkRisk(
                        2,
                        null,
                        2,
                        false,
                        List.of(
                                new LinkRisk.Reach(0, 10, 20, 1),
                                new LinkRisk.Reach(0, 30, 40, 1),
                                new LinkRisk.Reach(1, 150, 170, 1))));
        WalkGraph streets = new WalkGraph(network.graph(Mode.WALK), risks, Closures.NONE);

        assertThat(walk(streets, snap(5, 0), snap(100, 0)).orElseThrow().risk()).isEqualTo(1);
        assertThat(walk(streets, snap(50, 0), snap(100, 0)).orElseThrow().risk())
                .isEqualTo(0);
        assertThat(walk(streets, snap(0, 20), snap(300, 0)).orElseThrow().risk())
                .isEqualTo(2);
    }

    @Test
    void directionsNameEachTurnInBothLanguages() {
        Itinerary walk =
                walk(DrawnTown.walkers(network), snap(200, 80), snap(300, 0)).orElseThrow();

        assertThat(new Directions(network, Language.ENGLISH).along(walk, "the school"))
                .extracting(Step::instruction)
                .containsExactly(
                        "Head south and follow the street for 80 m.",
                        "Turn left and follow the street for 100 m.",
                        "Arrive at the school.");
        assertThat(new Directions(network, Language.accepted("fr, ja-JP;q=0.8, en;q=0.5")).along(walk, "学校"))
                .extracting(Step::instruction)
                .containsExactly("南へ向かい、道路を80m進みます。", "左へ曲がり、道路を100m進みます。", "学校に到着します。");
    }
}

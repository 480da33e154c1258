package org.hinan.restoration.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.network.testing.DrawnTown.at;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.District;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.restoration.model.RoadNetwork;
import org.junit.jupiter.api.Test;

class DrivingNetworkTest {
    private static final Road PATH =
            DrawnTown.road("footway", Level.STREET, Set.of(Mode.WALK), Set.of(), Direction.BOTH);
    private static final Road FAST_ONE_WAY = new Road(
            null,
            null,
            "residential",
            null,
            60.0,
            Level.STREET,
            Set.of(Mode.DRIVE),
            Set.of(),
            Direction.BOTH,
            Direction.FORWARD);

    //        E      P - Q       BE is a footway, and PQ a stray road.
    //        :                  AB, BC and CD are 1 km each. DC is one-way, at 60 km/h.
    // A ---- B ---- C <--- D
    private static DrawnTown town() {
        return new DrawnTown()
                .node('A', 0, 0)
                .node('B', 1000, 0)
                .node('C', 2000, 0)
                .node('D', 3000, 0)
                .node('E', 1000, 300)
                .node('P', 2000, 200)
                .node('Q', 2100, 200)
                .links("BE", PATH)
                .streets("AB BC PQ")
                .links("DC", FAST_ONE_WAY);
    }

    private final StreetNetwork streets = town().build();
    private final DrivingNetwork network = new DrivingNetwork(streets);

    @Test
    void timesComeFromTheLimitOrTheClassAndOneWaysRunBothWays() {
        assertThat(minutes(network, network.roads(), "A", "D")).isCloseTo(3 + 3 + 1, within(0.01));
        assertThat(minutes(network, new DrivingNetwork(streets, 30.0).roads(), "A", "D"))
                .isCloseTo(2 + 2 + 1, within(0.01));
        assertThat(network.assumedSpeedShare()).isEqualTo(0.75);
        assertThat(network.roadOf(link("BE"))).isEmpty();
        assertThat(network.findNode("E")).isEmpty();
    }

    @Test
    void aBarrierSplitsTheRoadsAndItsNodeIsOnTheMainSide() {
        DrivingNetwork gated =
                new DrivingNetwork(town().barrier('C', Mode.DRIVE).build());
        assertThat(minutes(gated, gated.roads(), "A", "D")).isZero();
        assertThat(minutes(gated, gated.roads(), "A", "C")).isCloseTo(6, within(0.01));
    }

    @Test
    void damageIsPutOnTheNearestDrivableLinkAndDoubtIsNoticed() {
        SiteFinder finder = new SiteFinder(network);

        SiteFinder.Found besidePath = finder.nearest(at(990, 290)).orElseThrow();
        assertThat(besidePath.spot().link()).isEqualTo(link("AB"));
        assertThat(besidePath.metres()).isCloseTo(290, within(0.1));
        assertThat(besidePath.doubtful()).isFalse();
        assertThat(finder.nearest(at(2050, 98)).orElseThrow().doubtful()).isTrue();
        assertThat(finder.nearest(at(0, 9000))).isEmpty();
    }

    @Test
    void aClosureMakesOneSiteForEachLink() {
        List<Piece> pieces =
                List.of(new Piece(link("AB"), 10, 20), new Piece(link("BC"), 0, 5), new Piece(link("AB"), 50, 60));
        List<LinkDamage> damage =
                LinkDamage.of(new Closures(List.of(new Closure("c", false, Effect.CLOSED, null, null, pieces, null))));
        assertThat(damage).extracting(LinkDamage::link).containsExactly(link("AB"), link("BC"));
        assertThat(damage.get(0).pieces()).hasSize(2);
    }

    @Test
    void placesAreSheltersAndDistrictsOnTheMainNetwork() {
        DefaultPlaces chosen = DefaultPlaces.of(
                network,
                List.of(
                        DrawnTown.shelter("by the stray road", 2050, 210, 1),
                        DrawnTown.shelter("at the same node", 1900, 10, 1),
                        DrawnTown.shelter("far away", 0, 9000, 1)),
                List.of(new District("d", "West", null, DrawnTown.box(0, 0, 200, 200))));
        assertThat(ids(chosen.places())).containsExactly("C", "A");
        assertThat(chosen.offNetwork()).isEqualTo(1);
        assertThat(chosen.junctions()).isFalse();
        assertThat(network.snap(at(1000, 290)).map(network::nearerEnd).map(network::idOf))
                .contains("B");
    }

    @Test
    void withoutThemNodesStandInAndThinningKeepsThemApart() {
        DefaultPlaces chosen = DefaultPlaces.of(network, List.of(), List.of());
        assertThat(chosen.junctions()).isTrue();
        assertThat(ids(chosen.places())).containsExactlyInAnyOrder("A", "B", "C", "D");

        List<Place> inOrder = Stream.of("A", "B", "D", "C")
                .map(id -> network.findNode(id).orElseThrow())
                .map(node -> new Place(null, network.positionOf(node), network.spotOf(node)))
                .toList();
        assertThat(ids(DefaultPlaces.spread(network, inOrder, 2))).containsExactly("A", "D");
        assertThat(ids(DefaultPlaces.spread(network, inOrder, 3))).doesNotHaveDuplicates();
    }

    private List<String> ids(List<Place> places) {
        return places.stream()
                .map(place -> network.idOf(network.nearerEnd(place.spot())))
                .toList();
    }

    private int link(String id) {
        return streets.findLink(id).orElseThrow();
    }

    /** Zero when no road joins the two. */
    private static double minutes(DrivingNetwork network, RoadNetwork roads, String from, String to) {
        int[] ends = {network.findNode(from).orElseThrow(), network.findNode(to).orElseThrow()};
        return roads.longestTripMinutes(ends, Progress.NONE);
    }
}

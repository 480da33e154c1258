package org.hinan.risk.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.network.testing.DrawnTown.at;
import static org.hinan.network.testing.DrawnTown.box;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class BridgesTest {

    //  D-------E-------F    y = 24
    //  ~~~~~~~~|~~~~~~~~    BE is a bridge over a river
    //  A-------B-------C    y = 0
    //  0      100     200
    private final StreetNetwork river = banks().build();

    private static DrawnTown banks() {
        return new DrawnTown()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('C', 200, 0)
                .node('D', 0, 24)
                .node('E', 100, 24)
                .node('F', 200, 24)
                .streets("AB BC DE EF")
                .links("BE", on(Level.BRIDGE));
    }

    private static Road on(Level level) {
        return DrawnTown.road("primary", level, Set.of(Mode.values()), Set.of(), Direction.BOTH);
    }

    private static Geometry line(double east, double north, double toEast, double toNorth) {
        return Wgs84.FACTORY.createLineString(new Coordinate[] {
            at(east, north).toCoordinate(), at(toEast, toNorth).toCoordinate()
        });
    }

    private static List<String> ids(List<Piece> pieces, StreetNetwork roads) {
        return pieces.stream().map(piece -> roads.link(piece.link()).id()).toList();
    }

    private static List<String> closed(Geometry drawn, StreetNetwork roads) {
        return ids(new Placing(drawn, false, roads).pieces(), roads);
    }

    @Test
    void aLineAlongTheRiverCutsTheBridgeAndLeavesTheBanksOpen() {
        assertThat(closed(line(60, 12, 140, 12), river)).containsExactly("BE");

        Placing nearABank = new Placing(line(60, 8, 140, 8), false, river);
        assertThat(ids(nearABank.pieces(), river)).containsExactly("BE");
        assertThat(nearABank.missed()).containsExactly(0, 1);
    }

    @Test
    void aPointALineOrAZoneOnTheBridgeAloneClosesIt() {
        assertThat(closed(at(101, 12).toPoint(), river)).containsExactly("BE");
        assertThat(closed(at(103, 4).toPoint(), river)).containsExactly("BE");
        assertThat(closed(line(100, 4, 100, 20), river)).containsExactly("BE");
        assertThat(closed(box(90, 5, 110, 19), river)).containsExactly("BE");
    }

    @Test
    void aZoneOverTheBanksClosesTheBridgeBetweenThem() {
        assertThat(closed(box(80, -10, 120, 34), river)).containsExactly("AB", "BC", "DE", "EF", "BE");
    }

    @Test
    void aLineAlongABankLeavesTheBridgeUncut() {
        assertThat(closed(line(20, -2, 80, -2), river)).containsExactly("AB");
    }

    @Test
    void aPathUnderTheBridgeMakesItAFlyoverThereAndNowhereElse() {
        StreetNetwork roads =
                banks().node('p', 50, 4).node('q', 150, 4).streets("pq").build();

        Placing under = new Placing(box(95, 2, 105, 6), false, roads);
        assertThat(ids(under.pieces(), roads)).containsExactly("pq");
        assertThat(ids(under.sparedPieces(), roads)).containsExactly("BE");
        assertThat(closed(box(95, 10, 105, 20), roads)).containsExactly("BE");
    }

    @Test
    void aTunnelClosesOnlyWhereTheDrawingTouchesNothingAboveIt() {
        StreetNetwork roads = banks().node('p', 30, -100)
                .node('q', 30, 100)
                .links("pq", on(Level.TUNNEL))
                .build();

        assertThat(closed(box(20, -10, 40, 10), roads)).containsExactly("AB");
        assertThat(closed(box(20, -80, 40, -60), roads)).containsExactly("pq");
        assertThat(closed(line(20, -70, 40, -70), roads)).containsExactly("pq");
    }

    @Test
    void everyDrawingOverTheWaterThatTouchesTheBridgeClosesIt() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double west = 99 - 80 * random.nextDouble();
            double east = 101 + 80 * random.nextDouble();
            double first = 1 + 22 * random.nextDouble();
            double second = 1 + 22 * random.nextDouble();
            Geometry zone = box(west, Math.min(first, second) - 0.5, east, Math.max(first, second) + 0.5);
            Geometry stroke = line(west, first, east, second);

            assertThat(closed(zone, river)).as("%s", zone).containsExactly("BE");
            assertThat(closed(stroke, river)).as("%s", stroke).contains("BE");
            if (Math.min(first, second) > 5.5 && Math.max(first, second) < 18.5) {
                assertThat(closed(stroke, river)).as("%s", stroke).containsExactly("BE");
            }
        }
    }
}

package org.hinan.risk.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.network.testing.DrawnTown.at;
import static org.hinan.network.testing.DrawnTown.box;

import java.util.Set;
import java.util.stream.Collectors;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class PlacingTest {

    //          C   P
    //          |   |           PQ is a flyover
    //  A-------B---|-------D
    //              Q
    private final StreetNetwork network = new DrawnTown()
            .node('A', 0, 0)
            .node('B', 200, 0)
            .node('C', 200, 100)
            .node('D', 500, 0)
            .node('P', 300, 100)
            .node('Q', 300, -100)
            .streets("AB BC BD")
            .links("PQ", DrawnTown.road("primary", Level.BRIDGE, Set.of(Mode.values()), Set.of(), Direction.BOTH))
            .build();

    private static Geometry line(double east, double north, double toEast, double toNorth) {
        return Wgs84.FACTORY.createLineString(new Coordinate[] {
            at(east, north).toCoordinate(), at(toEast, toNorth).toCoordinate()
        });
    }

    private String closed(Geometry drawn, boolean allLevels) {
        return new Placing(drawn, allLevels, network)
                .pieces().stream()
                        .map(piece -> "%s %d-%d"
                                .formatted(
                                        network.link(piece.link()).id(),
                                        Math.round(piece.low() + 0.1),
                                        Math.round(piece.high() - 0.1)))
                        .collect(Collectors.joining(", "));
    }

    @Test
    void aPointCutsItsLinkOrItsWholeJunction() {
        assertThat(closed(at(100, 8).toPoint(), false)).isEqualTo("AB 99-101");
        assertThat(closed(at(200, 0).toPoint(), false)).isEqualTo("AB 199-200, BC 0-1, BD 0-1");
        assertThat(closed(at(100, 40).toPoint(), false)).isEmpty();
    }

    @Test
    void aPointMeansTheFlyoverOnlyWhereNoStreetIsAsNear() {
        assertThat(closed(at(300, 1).toPoint(), false)).isEqualTo("BD 99-101");
        assertThat(closed(at(300, 20).toPoint(), false)).isEqualTo("PQ 79-81");
    }

    @Test
    void aLineClosesWhatItRunsAlongAndCutsWhatItCrosses() {
        assertThat(closed(line(80, 3, 120, 3), false)).isEqualTo("AB 80-120");
        assertThat(closed(line(50, -4, 50, 4), false)).isEqualTo("AB 49-51");
        assertThat(closed(line(0, 0, 200, 0), false)).isEqualTo("AB 0-200");
        assertThat(closed(line(280, 0, 320, 0), false)).isEqualTo("BD 80-120");
    }

    @Test
    void aPointUnderAFlyoverNamesItOrCutsItToo() {
        assertThat(new Placing(at(300, 1).toPoint(), false, network).spared()).containsExactly(3);
        assertThat(closed(at(300, 1).toPoint(), true)).isEqualTo("BD 99-101, PQ 98-100");
    }

    @Test
    void aLineAlongAStreetTakesItsPavementAndSparesANearerPassageBelow() {
        StreetNetwork street = new DrawnTown()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('C', 0, -4)
                .node('D', 100, -4)
                .node('E', 0, 2)
                .node('F', 100, 2)
                .streets("AB CD")
                .links("EF", DrawnTown.road("footway", Level.TUNNEL, Set.of(Mode.WALK), Set.of(), Direction.BOTH))
                .build();

        for (double north : new double[] {0, 1.8}) {
            Placing placing = new Placing(line(40, north, 60, north), false, street);
            assertThat(placing.pieces()).extracting(Piece::link).containsExactly(0, 1);
            assertThat(placing.spared()).containsExactly(2);
        }
        assertThat(new Placing(line(40, 0, 60, 0), true, street).pieces())
                .extracting(Piece::link)
                .containsExactly(0, 1, 2);
    }

    @Test
    void aPolygonSparesAFlyoverUnlessAllLevelsAreAskedFor() {
        assertThat(closed(box(280, -20, 320, 20), false)).isEqualTo("BD 80-120");
        assertThat(new Placing(box(280, -20, 320, 20), false, network).spared()).containsExactly(3);
        assertThat(closed(box(280, -20, 320, 20), true)).isEqualTo("BD 80-120, PQ 80-120");
    }

    @Test
    void holesPartsAndCrossedEdgesAreHandled() {
        Geometry ringAndSquare =
                box(20, -50, 120, 50).difference(box(50, -20, 90, 20)).union(box(400, -5, 410, 5));

        assertThat(closed(ringAndSquare, false)).isEqualTo("AB 20-50, AB 90-120, BD 200-210");
        assertThat(closed(Placing.shapeOf(DrawnTown.polygon(20, -10, 60, 10, 60, -10, 20, 10), 0), false))
                .isEqualTo("AB 20-60");
        assertThat(closed(Placing.shapeOf(at(100, 0).toPoint(), 25), false)).isEqualTo("AB 75-125");
    }

    @Test
    void aPolygonFarLargerThanTheTownClosesAllOfIt() {
        assertThat(closed(Wgs84.FACTORY.toGeometry(new Envelope(-180, 180, -80, 80)), false))
                .isEqualTo("AB 0-200, BC 0-100, BD 0-300, PQ 0-200");
    }
}

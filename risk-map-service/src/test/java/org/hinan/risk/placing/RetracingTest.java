package org.hinan.risk.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.network.testing.DrawnTown.at;

import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Piece;
import org.hinan.network.testing.DrawnTown;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class RetracingTest {

    private static Retracing trace(DrawnTown town) {
        return new Retracing(
                Wgs84.FACTORY.createLineString(
                        new Coordinate[] {at(0, 0).toCoordinate(), at(100, 0).toCoordinate()}),
                town.build());
    }

    @Test
    void aBridgeThatIsGoneClosesNeitherTheQuaysNorTheApproach() {
        //       B         D
        //  E----A . . . . C
        Retracing trace = trace(new DrawnTown()
                .node('A', 0, 0)
                .node('B', 0, 50)
                .node('C', 100, 0)
                .node('D', 100, 50)
                .node('E', -50, 0)
                .streets("AB CD EA"));

        assertThat(trace.pieces()).isEmpty();
    }

    @Test
    void aRoadThatHasMovedIsClosedEvenIfAFootwayIsNowNearer() {
        Retracing trace = trace(new DrawnTown()
                .node('A', 0, 4)
                .node('B', 100, 4)
                .node('C', 0, -2)
                .node('D', 100, -2)
                .streets("AB CD"));

        assertThat(trace.pieces()).extracting(Piece::link).containsExactly(0, 1);
        assertThat(trace.exact()).isFalse();
    }

    @Test
    void aRoadThatHasNotMovedIsClosedAloneAndWhole() {
        Retracing trace = trace(new DrawnTown()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('C', 0, -3)
                .node('D', 100, -3)
                .streets("AB CD"));

        assertThat(trace.pieces())
                .singleElement()
                .satisfies(piece -> assertThat(piece.length()).isCloseTo(100, within(0.01)));
        assertThat(trace.exact()).isTrue();
    }
}

package org.hinan.network.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hinan.network.testing.DrawnTown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

class LocalProjectionTest {

    @Test
    void measuresDegreesAsTheEllipsoidDoes() {
        // At 45° on WGS 84, a degree of latitude is 111,131.8 m and one of longitude 78,846.8 m.
        LocalProjection projection = new LocalProjection(new Position(139, 45));

        assertThat(projection.toMetres(139, 45.01).y).isCloseTo(1111.318, within(0.005));
        assertThat(projection.toMetres(139.01, 45).x).isCloseTo(788.468, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"139.7, 35.7", "-8.6, 41.1", "-70.6, -33.4", "0, 0", "24.9, 60.2"})
    void returnsToTheSamePosition(double lon, double lat) {
        LocalProjection projection = new LocalProjection(new Position(lon, lat));

        Coordinate metres = projection.toMetres(lon + 0.2, lat - 0.1);
        Position back = projection.toDegrees(metres.x, metres.y);

        assertThat(back.lon()).isCloseTo(lon + 0.2, within(1e-8));
        assertThat(back.lat()).isCloseTo(lat - 0.1, within(1e-8));
    }

    @Test
    void projectsAGeometryWhoseCoordinatesArePacked() {
        Geometry square = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY)
                .createGeometry(DrawnTown.box(0, 0, 10, 20));

        assertThat(new LocalProjection(DrawnTown.at(0, 0)).toMetres(square).getArea())
                .isCloseTo(200, within(0.01));
    }

    @Test
    void aSwappedPositionIsRefusedWithAHint() {
        assertThatThrownBy(() -> new Position(35.7, 139.7)).hasMessageContaining("swapped");
    }
}

package org.hinan.risk.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.MvtReader;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.TagKeyValueMapConverter;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.model.JtsLayer;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hinan.platform.listing.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTReader;
import tools.jackson.databind.json.JsonMapper;

class TileEncoderTest {

    /** From 0° to 180° east, and from the equator north. Latitude 66.51326° is halfway up it. */
    private static final Tile NORTH_EAST = new Tile(1, 1, 0);

    record Fields(String name, int count, double risk, boolean closed, String none, List<String> assumed) {}

    private static Geometry drawn(String degrees) throws Exception {
        TileEncoder encoder = new TileEncoder(NORTH_EAST, JsonMapper.shared());
        Fields fields = new Fields("桜通り", 3, 0.25, true, null, List.of("width", "year"));
        encoder.addLayer("layer", Stream.of(new Feature<>("id", new WKTReader().read(degrees), fields)));
        JtsLayer layer = MvtReader.loadMvt(
                        new ByteArrayInputStream(encoder.toBytes()),
                        new GeometryFactory(),
                        new TagKeyValueMapConverter())
                .getLayer("layer");
        return layer == null ? null : layer.getGeometries().iterator().next();
    }

    @Test
    void aLineKeepsItsFieldsAndLosesVerticesThatWouldNotShow() throws Exception {
        Geometry line = drawn("LINESTRING (45 0, 67 0.01, 90 0, 90 66.51326)");

        assertThat(line.toText()).isEqualTo("LINESTRING (1024 4096, 2048 4096, 2048 2048)");
        assertThat(line.getUserData())
                .isEqualTo(Map.of("name", "桜通り", "count", 3L, "risk", 0.25, "closed", true, "assumed", "width,year"));
    }

    @Test
    void aLineIsCutJustPastTheEdge() throws Exception {
        assertThat(drawn("LINESTRING (-90 0, 90 0)").toText()).isEqualTo("LINESTRING (-64 4096, 2048 4096)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON ((10 10, 50 10, 50 50, 10 50, 10 10), (20 20, 30 20, 30 30, 20 30, 20 20))",
                "POLYGON ((-10 10, -10 50, 50 50, 50 10, -10 10), (20 20, 20 30, 30 30, 30 20, 20 20))"
            })
    void aCourtyardStaysAHoleWhicheverWayItsRingsRun(String building) throws Exception {
        assertThat(((Polygon) drawn(building)).getNumInteriorRing()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING (45 10, 45.0001 10)",
                "LINESTRING (-90 10, -45 10)",
                "POLYGON ((45 10, 45.0001 10, 45 10.0001, 45 10))"
            })
    void whatIsTooSmallOrOutsideIsLeftOut(String shape) throws Exception {
        assertThat(drawn(shape)).isNull();
    }
}

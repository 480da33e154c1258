package org.hinan.formats.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import org.hinan.network.task.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GeoJsonGeometryTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT (139.1234567 -35)",
                "MULTIPOINT ((1 2), (3 4))",
                "LINESTRING (1 2, 3 4)",
                "MULTILINESTRING ((1 2, 3 4), (5 6, 7 8))",
                "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1)))",
                "GEOMETRYCOLLECTION (POINT (1 2), POLYGON ((0 0, 9 0, 9 9, 0 0)))"
            })
    void whatIsWrittenReadsBack(String wkt) throws ParseException {
        Geometry read = GeoJsonGeometry.read(JsonMapper.shared().readTree(write(wkt)));
        assertThat(read.toText()).isEqualTo(wkt);
        assertThat(read.getSRID()).isEqualTo(4326);
    }

    @Test
    void roundsAndFollowsTheRightHandRule() throws ParseException {
        assertThat(write("POINT (139.123456789 0.00000012)")).contains("[139.1234568,0.0000001]");
        assertThat(write("POLYGON ((0 0, 9 9, 9 0, 0 0), (5 1, 8 1, 8 4, 5 1))"))
                .contains("[[[0,0],[9,0],[9,9],[0,0]],[[5,1],[8,4],[8,1],[5,1]]]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "[]",
                "{'type':7}",
                "{'type':'Circle'}",
                "{'type':'Point'}",
                "{'type':'Point','coordinates':['1','2']}",
                "{'type':'Point','coordinates':[35,139]}",
                "{'type':'Point','coordinates':[1e999,0]}",
                "{'type':'LineString','coordinates':[[1,2]]}",
                "{'type':'Polygon','coordinates':[]}",
                "{'type':'Polygon','coordinates':[[[0,0],[1,0],[1,1],[0,1]]]}",
                "{'type':'MultiPolygon','coordinates':[[[0,0],[1,0],[1,1],[0,0]]]}",
                "{'type':'GeometryCollection','geometries':[null]}"
            })
    void refusesMalformedGeometry(String text) {
        JsonNode json = JsonMapper.shared().readTree(text.replace('\'', '"'));
        assertThatThrownBy(() -> GeoJsonGeometry.read(json)).isInstanceOf(BadInputException.class);
    }

    private static String write(String wkt) throws ParseException {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JsonMapper.shared().createGenerator(text)) {
            GeoJsonGeometry.write(new WKTReader().read(wkt), out);
        }
        return text.toString();
    }
}

package org.hinan.formats.geojson;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hinan.formats.values.Degrees;
import org.hinan.formats.values.Texts;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;

/** Reads and writes GeoJSON geometry objects. */
public final class GeoJsonGeometry {

    private static final GeometryFactory FACTORY = Wgs84.FACTORY;
    private static final int MAX_NESTING = 8;
    private static final int DECIMALS = 7;
    private static final double UNITS_PER_DEGREE = 1e7;

    private GeoJsonGeometry() {}

    /**
     * Reads a geometry of any type, in WGS 84. Heights are dropped. It is never empty, but a polygon may cross itself.
     *
     * @throws BadInputException if it is malformed, or a position is out of range
     */
    public static Geometry read(JsonNode json) {
        Geometry geometry = readAsWritten(json);
        for (Coordinate point : geometry.getCoordinates()) {
            Degrees.position(point.x, point.y);
        }
        return geometry;
    }

    /** Reads a geometry whose numbers may be in any coordinate system. */
    static Geometry readAsWritten(JsonNode json) {
        return read(json, 0);
    }

    /** Writes a geometry to 7 decimals (about a centimetre), with shells anticlockwise and holes clockwise. */
    public static void write(Geometry geometry, JsonGenerator out) {
        String type = geometry instanceof LineString ? "LineString" : geometry.getGeometryType();
        out.writeStartObject();
        out.writeStringProperty("type", type);
        if (type.equals("GeometryCollection")) {
            out.writeArrayPropertyStart("geometries");
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                write(geometry.getGeometryN(i), out);
            }
            out.writeEndArray();
        } else {
            out.writeName("coordinates");
            writeCoordinates(geometry, out);
        }
        out.writeEndObject();
    }

    private static Geometry read(JsonNode json, int depth) {
        if (!json.path("type").isString()) {
            throw new BadInputException("A geometry must be a GeoJSON object with a 'type' and 'coordinates'.");
        }
        String type = json.path("type").asString();
        JsonNode coordinates = json.path("coordinates");
        return switch (type) {
            case "Point" -> point(coordinates);
            case "LineString" -> line(coordinates);
            case "Polygon" -> polygon(coordinates);
            case "MultiPoint" ->
                FACTORY.createMultiPoint(entries(coordinates, 1, "A MultiPoint", "position")
                        .map(GeoJsonGeometry::point)
                        .toArray(Point[]::new));
            case "MultiLineString" ->
                FACTORY.createMultiLineString(entries(coordinates, 1, "A MultiLineString", "line")
                        .map(GeoJsonGeometry::line)
                        .toArray(LineString[]::new));
            case "MultiPolygon" ->
                FACTORY.createMultiPolygon(entries(coordinates, 1, "A MultiPolygon", "polygon")
                        .map(GeoJsonGeometry::polygon)
                        .toArray(Polygon[]::new));
            case "GeometryCollection" -> collection(json.path("geometries"), depth);
            default ->
                throw new BadInputException(("%s is not a geometry type. Give Point, LineString, Polygon, MultiPoint,"
                                + " MultiLineString, MultiPolygon or GeometryCollection.")
                        .formatted(Texts.quote(type)));
        };
    }

    private static Geometry collection(JsonNode members, int depth) {
        if (depth >= MAX_NESTING) {
            throw new BadInputException(
                    "GeometryCollections are nested over %d deep. Flatten them.".formatted(MAX_NESTING));
        }
        return FACTORY.createGeometryCollection(entries(members, 1, "A GeometryCollection", "geometry")
                .map(member -> read(member, depth + 1))
                .toArray(Geometry[]::new));
    }

    private static Point point(JsonNode json) {
        return FACTORY.createPoint(position(json));
    }

    private static LineString line(JsonNode json) {
        return FACTORY.createLineString(positions(json, 2, "A line"));
    }

    private static Polygon polygon(JsonNode json) {
        LinearRing[] rings =
                entries(json, 1, "A polygon", "ring").map(GeoJsonGeometry::ring).toArray(LinearRing[]::new);
        return FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    private static LinearRing ring(JsonNode json) {
        Coordinate[] points = positions(json, 4, "A polygon's ring");
        if (!points[0].equals2D(points[points.length - 1])) {
            throw new BadInputException("A polygon's ring is not closed. Repeat its first position at the end.");
        }
        return FACTORY.createLinearRing(points);
    }

    private static Coordinate[] positions(JsonNode json, int least, String owner) {
        return entries(json, least, owner, "positions")
                .map(GeoJsonGeometry::position)
                .toArray(Coordinate[]::new);
    }

    private static Coordinate position(JsonNode json) {
        if (!json.isArray() || !json.path(0).isNumber() || !json.path(1).isNumber()) {
            throw new BadInputException("%s is not a position. Give two numbers, as [longitude, latitude]."
                    .formatted(Texts.quote(json.toString())));
        }
        return new Coordinate(number(json.path(0)), number(json.path(1)));
    }

    /** Unlike {@code doubleValue}, this lets a huge number through to the range check. */
    private static double number(JsonNode json) {
        return json.numberValue().doubleValue();
    }

    private static Stream<JsonNode> entries(JsonNode json, int least, String owner, String entry) {
        if (!json.isArray() || json.size() < least) {
            throw new BadInputException("%s needs an array of at least %d %s.".formatted(owner, least, entry));
        }
        return json.valueStream();
    }

    private static void writeCoordinates(Geometry geometry, JsonGenerator out) {
        if (geometry instanceof Point && !geometry.isEmpty()) {
            writePosition(geometry.getCoordinate(), out);
            return;
        }
        out.writeStartArray();
        if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
            writeRing(polygon.getExteriorRing(), true, out);
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                writeRing(polygon.getInteriorRingN(i), false, out);
            }
        } else if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                writeCoordinates(geometry.getGeometryN(i), out);
            }
        } else {
            for (Coordinate point : geometry.getCoordinates()) {
                writePosition(point, out);
            }
        }
        out.writeEndArray();
    }

    private static void writeRing(LinearRing ring, boolean anticlockwise, JsonGenerator out) {
        writeCoordinates(Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise ? ring : ring.reverse(), out);
    }

    private static void writePosition(Coordinate point, JsonGenerator out) {
        out.writeStartArray();
        out.writeNumber(rounded(point.x));
        out.writeNumber(rounded(point.y));
        out.writeEndArray();
    }

    private static String rounded(double degrees) {
        return BigDecimal.valueOf(Math.round(degrees * UNITS_PER_DEGREE), DECIMALS)
                .stripTrailingZeros()
                .toPlainString();
    }
}

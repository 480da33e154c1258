package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Small pieces of geometry, in metres. */
final class Plane {

    static final GeometryFactory FACTORY = new GeometryFactory();

    private Plane() {}

    static LineString line(List<Coordinate> points) {
        return FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    static Polygon polygon(List<Coordinate> points) {
        CoordinateList ring = new CoordinateList(points.toArray(Coordinate[]::new), false);
        ring.closeRing();
        return FACTORY.createPolygon(ring.toCoordinateArray());
    }

    static Coordinate step(Coordinate from, Vector2D direction, double metres) {
        return direction.multiply(metres).translate(from);
    }

    static boolean contains(Polygon area, Coordinate point) {
        return PointLocation.isInRing(point, area.getExteriorRing().getCoordinates());
    }

    /** The rectangle that stands on a line, between two distances to its left. Negative distances are to the right. */
    static Coordinate[] rectangle(Coordinate from, Coordinate to, double near, double far) {
        Vector2D left = Vector2D.create(from, to).normalize().rotateByQuarterCircle(1);
        return new Coordinate[] {
            step(from, left, near), step(to, left, near), step(to, left, far), step(from, left, far)
        };
    }

    /** The largest of the polygons in a geometry. */
    static Polygon largest(Geometry areas) {
        return (Polygon)
                parts(areas).max(Comparator.comparingDouble(Geometry::getArea)).orElseThrow();
    }

    static Stream<Geometry> parts(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
    }

    /** The faces that lines cut an outline into. */
    static List<Polygon> faces(Polygon outline, List<LineString> lines) {
        List<Geometry> edges = new ArrayList<>(lines);
        edges.add(outline.getExteriorRing());
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(
                OverlayNGRobust.overlay(FACTORY.buildGeometry(edges), FACTORY.createLineString(), OverlayNG.UNION));
        // The polygonizer's order of faces, and the start of each ring, differ from run to run.
        return parts(polygonizer.getGeometry().norm())
                .map(Polygon.class::cast)
                .filter(face -> contains(outline, face.getInteriorPoint().getCoordinate()))
                .toList();
    }
}

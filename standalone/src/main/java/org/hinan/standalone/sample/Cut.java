package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;

/** A line across a block, and the two blocks that it leaves. */
record Cut(List<Coordinate> points, Polygon one, Polygon other) {

    private static final double FAR_METRES = 3000;

    /** The straight line through a point inside a block, from edge to edge, or null if the point is outside. */
    static @Nullable LineSegment chord(Polygon block, Coordinate through, Vector2D direction) {
        if (!Plane.contains(block, through)) {
            return null;
        }
        return new LineSegment(firstHit(block, through, direction.negate()), firstHit(block, through, direction));
    }

    /** Splits a block along a line whose ends lie on its edge, or gives null if the line strays outside. */
    static @Nullable Cut along(Polygon block, List<Coordinate> points) {
        LengthIndexedLine ring = new LengthIndexedLine(block.getExteriorRing());
        List<Coordinate> forward = new ArrayList<>(points);
        List<Coordinate> backward = new ArrayList<>(points);
        Collections.reverse(backward);
        double start = ring.project(forward.get(0));
        double end = ring.project(backward.get(0));
        Polygon one = closed(forward, ring, end, start);
        Polygon other = closed(backward, ring, start, end);
        boolean inside = one.getArea() + other.getArea() < block.getArea() + 1 && one.isValid() && other.isValid();
        return inside ? new Cut(points, one, other) : null;
    }

    double smallerArea() {
        return Math.min(one.getArea(), other.getArea());
    }

    /** Closes a line by following the ring onward from one place on it to another. */
    private static Polygon closed(List<Coordinate> line, LengthIndexedLine ring, double from, double to) {
        List<Geometry> arcs = from <= to
                ? List.of(ring.extractLine(from, to))
                : List.of(ring.extractLine(from, ring.getEndIndex()), ring.extractLine(0, to));
        List<Coordinate> points = new ArrayList<>(line.subList(1, line.size() - 1));
        arcs.forEach(arc -> points.addAll(List.of(arc.getCoordinates())));
        return points.stream().distinct().count() < 3 ? Plane.FACTORY.createPolygon() : Plane.polygon(points);
    }

    private static Coordinate firstHit(Polygon block, Coordinate from, Vector2D direction) {
        LineSegment ray = new LineSegment(from, Plane.step(from, direction, FAR_METRES));
        Coordinate[] ring = block.getExteriorRing().getCoordinates();
        Coordinate nearest = ray.p1;
        for (int i = 1; i < ring.length; i++) {
            Coordinate hit = ray.intersection(new LineSegment(ring[i - 1], ring[i]));
            if (hit != null && hit.distance(from) < nearest.distance(from)) {
                nearest = hit;
            }
        }
        return nearest;
    }
}

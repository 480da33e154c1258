package org.hinan.network.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A line in projected metres. A place on it is an offset: the distance along it from its first vertex. */
public final class Polyline {

    /** Parts of a line that are closer together than this are one part. */
    private static final double JOIN_METRES = 1e-3;

    private final double[] xs;
    private final double[] ys;
    private final double[] offsets;
    private final Envelope envelope = new Envelope();

    public Polyline(LineString degrees, LocalProjection projection) {
        CoordinateSequence vertices = degrees.getCoordinateSequence();
        xs = new double[vertices.size()];
        ys = new double[vertices.size()];
        offsets = new double[vertices.size()];
        for (int vertex = 0; vertex < xs.length; vertex++) {
            Coordinate metres = projection.toMetres(vertices.getX(vertex), vertices.getY(vertex));
            xs[vertex] = metres.x;
            ys[vertex] = metres.y;
            envelope.expandToInclude(metres);
            if (vertex > 0) {
                offsets[vertex] =
                        offsets[vertex - 1] + Math.hypot(metres.x - xs[vertex - 1], metres.y - ys[vertex - 1]);
            }
        }
    }

    /** The place on a line that is nearest to a point. */
    public record Nearest(double offset, double distance) {}

    /** The part of a line between two offsets. */
    public record Part(double start, double end) {}

    public int vertexCount() {
        return xs.length;
    }

    public double x(int vertex) {
        return xs[vertex];
    }

    public double y(int vertex) {
        return ys[vertex];
    }

    public double offset(int vertex) {
        return offsets[vertex];
    }

    public double length() {
        return offsets[offsets.length - 1];
    }

    /** The bounding box, which the caller must not change. */
    public Envelope envelope() {
        return envelope;
    }

    public Nearest nearest(Coordinate point) {
        return nearest(point, 0, xs.length - 1);
    }

    /** The nearest place between one vertex and a later one. */
    public Nearest nearest(Coordinate point, int firstVertex, int lastVertex) {
        double leastSquare = Double.POSITIVE_INFINITY;
        double offset = 0;
        for (int end = firstVertex + 1; end <= lastVertex; end++) {
            double dx = xs[end] - xs[end - 1];
            double dy = ys[end] - ys[end - 1];
            double px = point.x - xs[end - 1];
            double py = point.y - ys[end - 1];
            double square = dx * dx + dy * dy;
            double share = square == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / square));
            double away = (px - share * dx) * (px - share * dx) + (py - share * dy) * (py - share * dy);
            if (away < leastSquare) {
                leastSquare = away;
                offset = share == 1 ? offsets[end] : offsets[end - 1] + share * (offsets[end] - offsets[end - 1]);
            }
        }
        return new Nearest(offset, Math.sqrt(leastSquare));
    }

    public Coordinate pointAt(double offset) {
        int found = Arrays.binarySearch(offsets, offset);
        int end = Math.max(1, Math.min(xs.length - 1, found >= 0 ? found : -found - 1));
        double segment = offsets[end] - offsets[end - 1];
        double share = segment == 0 ? 0 : Math.max(0, Math.min(1, (offset - offsets[end - 1]) / segment));
        return new Coordinate(
                xs[end - 1] + share * (xs[end] - xs[end - 1]), ys[end - 1] + share * (ys[end] - ys[end - 1]));
    }

    public Coordinate[] vertices() {
        Coordinate[] points = new Coordinate[xs.length];
        Arrays.setAll(points, vertex -> new Coordinate(xs[vertex], ys[vertex]));
        return points;
    }

    /** The parts that lie in a projected polygon, in order. Where the line only touches it, a part has no length. */
    public List<Part> partsIn(PreparedGeometry zone) {
        List<Part> parts = new ArrayList<>();
        for (int end = 1; end < xs.length; end++) {
            Coordinate first = new Coordinate(xs[end - 1], ys[end - 1]);
            LineString segment =
                    LocalProjection.PLANE.createLineString(new Coordinate[] {first, new Coordinate(xs[end], ys[end])});
            if (offsets[end] == offsets[end - 1] || !zone.intersects(segment)) {
                continue;
            }
            Geometry inside = zone.containsProperly(segment)
                    ? segment
                    : OverlayNGRobust.overlay(segment, zone.getGeometry(), OverlayNG.INTERSECTION);
            for (int index = 0; index < inside.getNumGeometries() && !inside.isEmpty(); index++) {
                Coordinate[] ends = inside.getGeometryN(index).getCoordinates();
                double a = onVertexIfNear(end, offsets[end - 1] + first.distance(ends[0]));
                double b = onVertexIfNear(end, offsets[end - 1] + first.distance(ends[ends.length - 1]));
                parts.add(new Part(Math.min(a, b), Math.max(a, b)));
            }
        }
        return joined(parts);
    }

    /** Sorts parts, and joins those that overlap or touch. */
    public static List<Part> joined(List<Part> parts) {
        List<Part> sorted = new ArrayList<>(parts);
        sorted.sort(Comparator.comparingDouble(Part::start));
        List<Part> joined = new ArrayList<>();
        for (Part part : sorted) {
            int last = joined.size() - 1;
            if (last >= 0 && part.start() <= joined.get(last).end() + JOIN_METRES) {
                joined.set(
                        last,
                        new Part(
                                joined.get(last).start(),
                                Math.max(joined.get(last).end(), part.end())));
            } else {
                joined.add(part);
            }
        }
        return joined;
    }

    /** Rounding must not leave a sliver between a part and the end of the line. */
    private double onVertexIfNear(int vertex, double offset) {
        return offsets[vertex] - offset < JOIN_METRES ? offsets[vertex] : offset;
    }
}

package org.hinan.risk.debris;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Polyline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** A building's outline in projected metres, as a list of edges. */
public final class Footprint {

    /** Four numbers an edge: x and y of its start, then of its end. */
    private final double[] edges;

    private final Envelope envelope = new Envelope();

    public Footprint(Geometry degrees, LocalProjection projection) {
        List<?> rings = degrees instanceof Polygon simple && simple.getNumInteriorRing() == 0
                ? List.of(simple.getExteriorRing())
                : LinearComponentExtracter.getLines(degrees);
        edges = new double[4 * edgeCount(rings)];
        int edge = 0;
        for (Object ring : rings) {
            CoordinateSequence vertices = ((LineString) ring).getCoordinateSequence();
            int first = edge;
            int last = first + 4 * (vertices.size() - 2);
            for (int vertex = 0; vertex < vertices.size() - 1; vertex++, edge += 4) {
                Coordinate point = projection.toMetres(vertices.getX(vertex), vertices.getY(vertex));
                int before = edge == first ? last : edge - 4;
                edges[edge] = point.x;
                edges[edge + 1] = point.y;
                edges[before + 2] = point.x;
                edges[before + 3] = point.y;
                envelope.expandToInclude(point.x, point.y);
            }
        }
    }

    private static int edgeCount(List<?> rings) {
        int count = 0;
        for (Object ring : rings) {
            count += Math.max(0, ((LineString) ring).getNumPoints() - 1);
        }
        return count;
    }

    /** The bounding box, widened on every side. */
    public Envelope envelope(double margin) {
        Envelope widened = envelope.copy();
        widened.expandBy(margin);
        return widened;
    }

    /**
     * The parts of a line that lie within a distance of the footprint, or inside it, in order.
     *
     * <p>The points within that distance of one edge are two discs and the band between them, and a segment meets each
     * in one interval, so no buffer polygon is built and nothing is approximated. O(segments × edges).
     */
    public List<Polyline.Part> partsWithin(Polyline line, double radius) {
        Envelope near = envelope(radius);
        List<Polyline.Part> parts = new ArrayList<>(2);
        for (int end = 1; end < line.vertexCount(); end++) {
            if (Segment.meets(line, end, near)) {
                Segment segment = new Segment(line, end);
                if (segment.length > 0 && segment.pointsNear(envelope, radius)) {
                    segment.addPartsNear(edges, radius, parts);
                }
            }
        }
        List<Polyline.Part> nearEdges = parts.size() < 2 ? parts : Polyline.joined(parts);
        boolean hasDeepInside = envelope.minExtent() > 2 * radius && envelope.intersects(line.envelope());
        return hasDeepInside ? withInside(line, nearEdges) : nearEdges;
    }

    /** The least distance to a line, which is zero if the line crosses the footprint or lies inside it. */
    public double distanceTo(Polyline line) {
        if (contains(line.pointAt(0))) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int end = 1; end < line.vertexCount(); end++) {
            Segment segment = new Segment(line, end);
            for (int edge = 0; edge < edges.length && segment.length > 0; edge += 4) {
                least = Math.min(least, segment.squareDistanceTo(edges, edge));
            }
        }
        return Math.sqrt(least);
    }

    /** A stretch that is far from every edge may still run deep inside a large building. */
    private List<Polyline.Part> withInside(Polyline line, List<Polyline.Part> nearEdges) {
        List<Polyline.Part> parts = new ArrayList<>();
        double start = 0;
        for (int gap = 0; gap <= nearEdges.size(); gap++) {
            double end = gap < nearEdges.size() ? nearEdges.get(gap).start() : line.length();
            if (end > start && contains(line.pointAt((start + end) / 2))) {
                parts.add(new Polyline.Part(start, end));
            }
            start = gap < nearEdges.size() ? nearEdges.get(gap).end() : end;
        }
        if (parts.isEmpty()) {
            return nearEdges;
        }
        parts.addAll(nearEdges);
        return Polyline.joined(parts);
    }

    private boolean contains(Coordinate point) {
        if (!envelope.contains(point)) {
            return false;
        }
        boolean inside = false;
        for (int edge = 0; edge < edges.length; edge += 4) {
            double y0 = edges[edge + 1];
            double y1 = edges[edge + 3];
            if ((y0 > point.y) != (y1 > point.y)) {
                inside ^= point.x < edges[edge] + (point.y - y0) / (y1 - y0) * (edges[edge + 2] - edges[edge]);
            }
        }
        return inside;
    }
}

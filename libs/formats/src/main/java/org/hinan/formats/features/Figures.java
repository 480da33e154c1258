package org.hinan.formats.features;

import java.nio.ByteBuffer;
import java.util.List;
import org.hinan.formats.source.Limits;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Builds the geometry of one feature from a file's numbers, in the file's own system. A shape that is not sound throws
 * {@link BadInputException}, and one that is too large {@link Limits.ExceededException}.
 */
public final class Figures {

    private static final GeometryFactory FACTORY = Wgs84.FACTORY;

    private long vertices;
    private int parts;

    /** Counts a part, before any memory is taken for it. */
    public void claim(long partVertices) {
        vertices += partVertices;
        Limits.require(vertices, Limits.MAX_SHAPE_VERTICES, "One shape", "vertices");
        Limits.require(++parts, Limits.MAX_SHAPE_PARTS, "One shape", "parts");
    }

    /** Reads vertices of {@code dimension} numbers each, and keeps the first two numbers. */
    public Coordinate[] points(ByteBuffer bytes, int count, int dimension) {
        if (count < 0 || (long) count * dimension * Double.BYTES > bytes.remaining()) {
            throw new BadInputException("The shape is damaged: it claims more vertices than it holds.");
        }
        claim(count);
        Coordinate[] points = new Coordinate[count];
        for (int i = 0; i < count; i++) {
            points[i] = vertex(bytes.getDouble(), bytes.getDouble());
            bytes.position(bytes.position() + (dimension - 2) * Double.BYTES);
        }
        return points;
    }

    public static Coordinate vertex(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new BadInputException("The shape is empty, or has a coordinate that is not a number.");
        }
        return new Coordinate(x, y);
    }

    public static LineString line(Coordinate[] points) {
        if (points.length < 2) {
            throw new BadInputException("A line has fewer than 2 vertices. Draw it again.");
        }
        return FACTORY.createLineString(points);
    }

    public static LinearRing ring(Coordinate[] points) {
        if (points.length < 4 || !points[0].equals2D(points[points.length - 1])) {
            throw new BadInputException("A polygon's ring is not closed, or has fewer than 3 corners. Draw it again.");
        }
        return FACTORY.createLinearRing(points);
    }

    /** The first ring is the shell, and the others are holes. */
    public static Polygon polygon(List<LinearRing> rings) {
        requireSome(rings);
        return FACTORY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    /** The one part, or a collection of the narrowest type that holds them all. */
    public static Geometry together(List<? extends Geometry> parts) {
        requireSome(parts);
        return FACTORY.buildGeometry(parts);
    }

    private static void requireSome(List<?> parts) {
        if (parts.isEmpty()) {
            throw new BadInputException("The shape is empty.");
        }
    }
}

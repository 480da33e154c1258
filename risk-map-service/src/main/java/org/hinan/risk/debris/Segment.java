package org.hinan.risk.debris;

import java.util.List;
import org.hinan.network.geo.Polyline;
import org.locationtech.jts.geom.Envelope;

/** One straight piece of a link, as a frame of reference: u runs along it from its start, and v across it. */
final class Segment {

    final double length;

    private final double startX;
    private final double startY;
    private final double endX;
    private final double endY;
    private final double alongX;
    private final double alongY;
    private final double offset;

    /** The segment of a line that ends at a vertex. */
    Segment(Polyline line, int end) {
        startX = line.x(end - 1);
        startY = line.y(end - 1);
        endX = line.x(end);
        endY = line.y(end);
        offset = line.offset(end - 1);
        length = line.offset(end) - offset;
        alongX = (endX - startX) / length;
        alongY = (endY - startY) / length;
    }

    boolean meets(Envelope box) {
        return Math.max(startX, endX) >= box.getMinX()
                && Math.min(startX, endX) <= box.getMaxX()
                && Math.max(startY, endY) >= box.getMinY()
                && Math.min(startY, endY) <= box.getMaxY();
    }

    /** Adds the part of this segment that lies within a radius of an edge, if there is one. */
    void addPartNear(double[] edges, int edge, double radius, List<Polyline.Part> parts) {
        double v0 = across(edges[edge], edges[edge + 1]);
        double v1 = across(edges[edge + 2], edges[edge + 3]);
        if (Math.min(v0, v1) > radius || Math.max(v0, v1) < -radius) {
            return;
        }
        double u0 = along(edges[edge], edges[edge + 1]);
        double u1 = along(edges[edge + 2], edges[edge + 3]);
        double low = Math.max(0, -farthest(-u0, v0, -u1, v1, radius));
        double high = Math.min(length, farthest(u0, v0, u1, v1, radius));
        if (low <= high) {
            parts.add(new Polyline.Part(offset + low, offset + high));
        }
    }

    /** The square of the least distance to an edge. Unless the two cross, that is from an end of one of them. */
    double squareDistanceTo(double[] edges, int edge) {
        double u0 = along(edges[edge], edges[edge + 1]);
        double v0 = across(edges[edge], edges[edge + 1]);
        double u1 = along(edges[edge + 2], edges[edge + 3]);
        double v1 = across(edges[edge + 2], edges[edge + 3]);
        if ((v0 > 0) != (v1 > 0)) {
            double crossing = u0 + (u1 - u0) * v0 / (v0 - v1);
            if (crossing >= 0 && crossing <= length) {
                return 0;
            }
        }
        return Math.min(
                Math.min(squareFromOrigin(-u0, -v0, length - u0, -v0), squareFromOrigin(-u1, -v1, length - u1, -v1)),
                Math.min(squareFromOrigin(u0, v0, u1, v1), squareFromOrigin(u0 - length, v0, u1 - length, v1)));
    }

    /** The square of the distance from (0, 0) to the straight line between two points. */
    private static double squareFromOrigin(double u0, double v0, double u1, double v1) {
        double du = u1 - u0;
        double dv = v1 - v0;
        double square = du * du + dv * dv;
        double share = square == 0 ? 0 : Math.max(0, Math.min(1, -(u0 * du + v0 * dv) / square));
        return (u0 + share * du) * (u0 + share * du) + (v0 + share * dv) * (v0 + share * dv);
    }

    /**
     * The greatest u on the axis that is within a radius of the edge. A point (u, v) of the edge reaches as far as
     * u + √(r² − v²). That is concave along the edge, so it peaks at an end, or where the radius is square to the edge.
     */
    private static double farthest(double u0, double v0, double u1, double v1, double radius) {
        double most = Math.max(reach(u0, v0, radius), reach(u1, v1, radius));
        double du = u1 - u0;
        double dv = v1 - v0;
        if (dv != 0) {
            double peakV = radius * du * Math.signum(dv) / Math.sqrt(du * du + dv * dv);
            double share = (peakV - v0) / dv;
            if (share > 0 && share < 1) {
                most = Math.max(most, u0 + share * du + Math.sqrt(Math.max(0, radius * radius - peakV * peakV)));
            }
        }
        return most;
    }

    private static double reach(double u, double v, double radius) {
        return Math.abs(v) <= radius ? u + Math.sqrt(radius * radius - v * v) : Double.NEGATIVE_INFINITY;
    }

    private double along(double x, double y) {
        return (x - startX) * alongX + (y - startY) * alongY;
    }

    private double across(double x, double y) {
        return (y - startY) * alongX - (x - startX) * alongY;
    }
}

package org.hinan.risk.debris;

import java.util.List;
import org.hinan.network.geo.Polyline;
import org.locationtech.jts.geom.Envelope;

/** One straight piece of a link, as a frame of reference: u runs along it from its start, and v across it. */
final class Segment {

    /** Leaves a tie to the exact test, whichever way a quick one rounds. */
    private static final double SLACK_METRES = 1e-6;

    final double length;

    private final double startX;
    private final double startY;
    private final double alongX;
    private final double alongY;
    private final double offset;

    /** The segment of a line that ends at a vertex. */
    Segment(Polyline line, int end) {
        startX = line.x(end - 1);
        startY = line.y(end - 1);
        offset = line.offset(end - 1);
        length = line.offset(end) - offset;
        alongX = (line.x(end) - startX) / length;
        alongY = (line.y(end) - startY) / length;
    }

    /** Whether the box of the segment that ends at a vertex meets another. Most do not, and need no frame. */
    static boolean meets(Polyline line, int end, Envelope box) {
        double x0 = line.x(end - 1);
        double x1 = line.x(end);
        double y0 = line.y(end - 1);
        double y1 = line.y(end);
        return (x0 >= box.getMinX() || x1 >= box.getMinX())
                && (x0 <= box.getMaxX() || x1 <= box.getMaxX())
                && (y0 >= box.getMinY() || y1 >= box.getMinY())
                && (y0 <= box.getMaxY() || y1 <= box.getMaxY());
    }

    /** Whether the endless line through this segment passes within a radius of a box. */
    boolean pointsNear(Envelope box, double radius) {
        double centre = across((box.getMinX() + box.getMaxX()) / 2, (box.getMinY() + box.getMaxY()) / 2);
        double halfBreadth = (box.getHeight() * Math.abs(alongX) + box.getWidth() * Math.abs(alongY)) / 2;
        return Math.abs(centre) <= halfBreadth + radius + SLACK_METRES;
    }

    /** Adds the parts of this segment that lie within a radius of any edge. They may overlap, and are in no order. */
    void addPartsNear(double[] edges, double radius, List<Polyline.Part> parts) {
        // Neighbouring edges mostly reach overlapping parts, which are joined as they come.
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int edge = 0; edge < edges.length && (low > 0 || high < length); edge += 4) {
            double v0 = across(edges[edge], edges[edge + 1]);
            double v1 = across(edges[edge + 2], edges[edge + 3]);
            if ((v0 > radius && v1 > radius) || (v0 < -radius && v1 < -radius)) {
                continue;
            }
            double u0 = along(edges[edge], edges[edge + 1]);
            double u1 = along(edges[edge + 2], edges[edge + 3]);
            if ((u0 < -radius && u1 < -radius) || (u0 > length + radius && u1 > length + radius)) {
                continue;
            }
            Polyline.Part near = axisNear(u0, v0, u1, v1, radius);
            if (near.start() > length || near.end() < 0 || near.start() > near.end()) {
                continue;
            }
            if (near.start() <= high && near.end() >= low) {
                low = Math.min(low, near.start());
                high = Math.max(high, near.end());
            } else {
                addPart(low, high, parts);
                low = near.start();
                high = near.end();
            }
        }
        addPart(low, high, parts);
    }

    private void addPart(double low, double high, List<Polyline.Part> parts) {
        if (low > high) {
            return;
        }
        double start = offset + Math.max(0, low);
        double end = offset + Math.min(length, high);
        int last = parts.size() - 1;
        if (last >= 0
                && parts.get(last).start() <= start
                && start <= parts.get(last).end()) {
            parts.set(
                    last,
                    new Polyline.Part(
                            parts.get(last).start(),
                            Math.max(end, parts.get(last).end())));
        } else {
            parts.add(new Polyline.Part(start, end));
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
     * The stretch of the u axis that is within a radius of the edge. A point (u, v) of the edge reaches √(r² − v²) to
     * either side. That is concave along the edge, so it peaks at an end, or where the radius is square to the edge.
     */
    private static Polyline.Part axisNear(double u0, double v0, double u1, double v1, double radius) {
        double reach0 = reach(v0, radius);
        double reach1 = reach(v1, radius);
        double least = Math.min(u0 - reach0, u1 - reach1);
        double most = Math.max(u0 + reach0, u1 + reach1);
        double du = u1 - u0;
        double dv = v1 - v0;
        if (dv != 0) {
            double scale = Math.copySign(radius, dv) / Math.sqrt(du * du + dv * dv);
            double peakV = scale * du;
            if ((peakV > v0) != (peakV > v1)) {
                most = Math.max(most, u0 + (peakV - v0) / dv * du + scale * dv);
            }
            if ((-peakV > v0) != (-peakV > v1)) {
                least = Math.min(least, u0 - (peakV + v0) / dv * du - scale * dv);
            }
        }
        return new Polyline.Part(least, most);
    }

    private static double reach(double v, double radius) {
        return Math.abs(v) <= radius ? Math.sqrt(radius * radius - v * v) : Double.NEGATIVE_INFINITY;
    }

    private double along(double x, double y) {
        return (x - startX) * alongX + (y - startY) * alongY;
    }

    private double across(double x, double y) {
        return (y - startY) * alongX - (x - startX) * alongY;
    }
}

package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/** Proposes where a street should cross a block. */
final class Cutter {

    private static final int ATTEMPTS = 10;
    private static final double CROSSROADS_METRES = 9;
    private static final double BEND_EVERY_METRES = 19;
    private static final double LEAST_SHARE = 0.27;
    private static final Vector2D GRID_EAST = Vector2D.create(1, 0).rotate(0.04);
    private static final double GRID_LENGTH_METRES = 104;
    private static final double GRID_DEPTH_METRES = 42;
    private static final double LEAST_GRID_SQUARE_METRES = 1500;

    private final StreetPlan plan;
    private final Random random;

    Cutter(StreetPlan plan, Random random) {
        this.plan = plan;
        this.random = random;
    }

    /** A lane roughly across the middle of a block's length, or null if none fits. */
    @Nullable
    Cut crooked(Polygon block, double bendMetres) {
        Coordinate[] box = MinimumDiameter.getMinimumRectangle(block).getCoordinates();
        Vector2D side = Vector2D.create(box[0], box[1]);
        Vector2D next = Vector2D.create(box[1], box[2]);
        Vector2D length = side.length() > next.length() ? side : next;
        Coordinate centre = block.getCentroid().getCoordinate();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Coordinate through = length.multiply(random.nextDouble(-0.14, 0.14)).translate(centre);
            Vector2D across = length.normalize().rotate(Math.PI / 2 + random.nextDouble(-0.16, 0.16));
            LineSegment chord = Cut.chord(block, through, across);
            Cut cut = chord == null
                    ? null
                    : Cut.along(block, bent(snapped(block, chord.p0), snapped(block, chord.p1), bendMetres));
            if (cut != null && cut.smallerArea() > LEAST_SHARE * block.getArea()) {
                return cut;
            }
        }
        return null;
    }

    /** The line of the new quarter's grid that is nearest to a block's middle, or null if it is a single cell. */
    @Nullable
    Cut straight(Polygon block) {
        Envelope box = block.getEnvelopeInternal();
        Cut northward = onGrid(block, GRID_EAST, GRID_LENGTH_METRES);
        Cut eastward = onGrid(block, GRID_EAST.rotateByQuarterCircle(1), GRID_DEPTH_METRES);
        return eastward == null || (northward != null && box.getWidth() > box.getHeight()) ? northward : eastward;
    }

    private static @Nullable Cut onGrid(Polygon block, Vector2D axis, double pitchMetres) {
        Coordinate centre = block.getCentroid().getCoordinate();
        double along = Vector2D.create(centre).dot(axis);
        Coordinate through = Plane.step(centre, axis, Math.rint(along / pitchMetres) * pitchMetres - along);
        LineSegment chord = Cut.chord(block, through, axis.rotateByQuarterCircle(1));
        if (chord == null || block.getExteriorRing().distance(Plane.FACTORY.createPoint(through)) < CROSSROADS_METRES) {
            return null;
        }
        Cut cut = Cut.along(block, List.of(chord.p0, chord.p1));
        return cut != null && cut.smallerArea() > LEAST_GRID_SQUARE_METRES ? cut : null;
    }

    /** Moves a lane's end to a junction close by, to make a crossroads rather than a jog of a few metres. */
    private Coordinate snapped(Polygon block, Coordinate end) {
        Coordinate junction = plan.junctionNear(end, CROSSROADS_METRES);
        boolean onEdge =
                junction != null && block.getExteriorRing().distance(Plane.FACTORY.createPoint(junction)) < 0.01;
        return junction != null && onEdge ? junction : end;
    }

    /** A line with one slow swing along its length, and small kinks on top. */
    private List<Coordinate> bent(Coordinate from, Coordinate to, double bendMetres) {
        LineSegment line = new LineSegment(from, to);
        int segments = Math.max(2, (int) (line.getLength() / BEND_EVERY_METRES));
        double swing = random.nextDouble(-0.05, 0.05) * line.getLength();
        int halfWaves = 1 + random.nextInt(2);
        List<Coordinate> points = new ArrayList<>(List.of(from));
        for (int i = 1; i < segments && line.getLength() > 0; i++) {
            double share = (double) i / segments;
            double offset = swing * Math.sin(halfWaves * Math.PI * share) + random.nextDouble(-bendMetres, bendMetres);
            points.add(line.pointAlongOffset(share, offset));
        }
        points.add(to);
        return points;
    }
}

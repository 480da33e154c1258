package org.hinan.risk.tiles;

import java.util.Arrays;
import org.hinan.network.task.Check;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A square of the Web Mercator map, counted from the north-west. Places in it are whole units, with y running down. */
record Tile(int z, int x, int y) {

    static final int UNITS = 4096;

    private static final int MAX_ZOOM = 22;

    /** Shapes run on this far past the edge, so that a wide stroke shows no seam. */
    private static final int MARGIN_UNITS = 64;

    /** A quarter of a pixel on a tile drawn 512 pixels wide. */
    private static final double TOLERANCE_UNITS = 2;

    private static final double MAX_LATITUDE = 89;
    private static final GeometryFactory PLANE = new GeometryFactory();
    private static final PrecisionModel WHOLE_UNITS = new PrecisionModel(1);

    Tile {
        Check.range("z", z, 0, MAX_ZOOM);
        Check.range("x", x, 0, (1 << z) - 1);
        Check.range("y", y, 0, (1 << z) - 1);
    }

    /** What the tile covers with its margin, in degrees. */
    Envelope bounds() {
        double margin = (double) MARGIN_UNITS / UNITS;
        return new Envelope(lonAt(x - margin), lonAt(x + 1 + margin), latAt(y - margin), latAt(y + 1 + margin));
    }

    /** A line or polygon in degrees, simplified, clipped and rounded. It is empty if nothing of it would show. */
    Geometry draw(Geometry degrees) {
        Geometry shape = DouglasPeuckerSimplifier.simplify(toUnits(degrees), TOLERANCE_UNITS);
        Envelope frame = new Envelope(-MARGIN_UNITS, UNITS + MARGIN_UNITS, -MARGIN_UNITS, UNITS + MARGIN_UNITS);
        if (shape.isEmpty() || frame.contains(shape.getEnvelopeInternal())) {
            // Rounding each vertex is far cheaper than snap rounding, and seldom spoils a shape.
            Geometry rounded = GeometryPrecisionReducer.reducePointwise(shape, WHOLE_UNITS);
            return rounded.isValid() ? rounded : GeometryPrecisionReducer.reduce(shape, WHOLE_UNITS);
        }
        OverlayNG clip = new OverlayNG(shape, PLANE.toGeometry(frame), WHOLE_UNITS, OverlayNG.INTERSECTION);
        clip.setStrictMode(true);
        Geometry clipped = clip.getResult();
        return clipped.getDimension() == shape.getDimension() ? clipped : PLANE.createEmpty(shape.getDimension());
    }

    private Geometry toUnits(Geometry degrees) {
        return new GeometryEditor(PLANE).edit(degrees, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] points, Geometry part) {
                return Arrays.stream(points).map(point -> toUnits(point)).toArray(Coordinate[]::new);
            }
        });
    }

    private Coordinate toUnits(Coordinate degrees) {
        double sine = Math.sin(Math.toRadians(Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, degrees.y))));
        double east = degrees.x / 360 + 0.5;
        double south = 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
        return new Coordinate((east * (1 << z) - x) * UNITS, (south * (1 << z) - y) * UNITS);
    }

    private double lonAt(double column) {
        return column / (1 << z) * 360 - 180;
    }

    private double latAt(double row) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * row / (1 << z)))));
    }
}

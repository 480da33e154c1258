package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.OffsetCurve;

/** The lie of the land: the town's edge, its river, and which quarter is where. */
final class Terrain {

    static final double RIVER_WIDTH_METRES = 46;
    static final Name RIVER = new Name("桜川", "Sakura River");

    private static final double WIDTH_METRES = 1800;
    private static final double HEIGHT_METRES = 1400;
    private static final int OUTLINE_POINTS = 72;

    /** How a part of the town is built. */
    enum Quarter {
        OLD,
        NEW,
        OUTSKIRTS
    }

    private final Polygon outline;
    private final LineString river;
    private final double phase;

    Terrain(Random random) {
        phase = random.nextDouble(2 * Math.PI);
        List<Coordinate> edge = new ArrayList<>();
        for (int i = 0; i < OUTLINE_POINTS; i++) {
            double angle = 2 * Math.PI * i / OUTLINE_POINTS;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            // A superellipse with a wobble: squarer than an oval, and never ruled.
            double radius = (0.98 + 0.025 * Math.sin(5 * angle + phase))
                    / Math.cbrt(Math.pow(Math.abs(cos), 3) + Math.pow(Math.abs(sin), 3));
            edge.add(new Coordinate(WIDTH_METRES / 2 * (1 + radius * cos), HEIGHT_METRES / 2 * (1 + radius * sin)));
        }
        outline = Plane.polygon(edge);
        List<Coordinate> course = new ArrayList<>();
        for (int x = -60; x <= WIDTH_METRES + 60; x += 20) {
            course.add(new Coordinate(x, 650 + 75 * Math.sin(x / 165.0 + 2.9) + 12 * Math.sin(x / 75.0 + phase)));
        }
        river = Plane.line(course);
    }

    Polygon outline() {
        return outline;
    }

    /** The river's centre line, from west to east and past the town's edge at both ends. */
    LineString river() {
        return river;
    }

    /** The line at a distance to the north of the river's centre, or to the south if negative. */
    LineString bank(double metres) {
        return (LineString) OffsetCurve.getCurve(river, metres);
    }

    Polygon water() {
        List<Coordinate> ring =
                new ArrayList<>(List.of(bank(-RIVER_WIDTH_METRES / 2).getCoordinates()));
        ring.addAll(List.of(bank(RIVER_WIDTH_METRES / 2).reverse().getCoordinates()));
        return Plane.polygon(ring);
    }

    Quarter quarter(Coordinate point) {
        if (point.x > 1000 && point.x < 1660 && point.y > 130 && point.y < 620) {
            return Quarter.NEW;
        }
        return remoteness(point) < 1 ? Quarter.OLD : Quarter.OUTSKIRTS;
    }

    /** Zero in the heart of either old quarter, one at its edge, and more beyond. */
    double remoteness(Coordinate point) {
        double north = Math.hypot((point.x - 760) / 440, (point.y - 860) / 235);
        double south = Math.hypot((point.x - 640) / 320, (point.y - 480) / 200);
        return Math.min(north, south) + 0.08 * Math.sin(point.x / 70 + phase) * Math.cos(point.y / 60);
    }
}

package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;

/** The ground that is already taken, as rectangles in a grid of cells. */
final class Ground {

    private static final double CELL_METRES = 24;
    private static final int CELLS_PER_ROW = 1000;

    private final Map<Integer, List<Coordinate[]>> cells = new HashMap<>();

    void take(Coordinate[] rectangle) {
        for (int cell : cellsUnder(rectangle)) {
            cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(rectangle);
        }
    }

    /** Takes a strip along a line. Each segment runs on a little, to fill the wedge on the outside of a bend. */
    void takeStrip(List<Coordinate> line, double widthMetres) {
        double half = widthMetres / 2;
        for (int i = 1; i < line.size(); i++) {
            Vector2D ahead = Vector2D.create(line.get(i - 1), line.get(i)).normalize();
            take(Plane.rectangle(
                    Plane.step(line.get(i - 1), ahead, -half), Plane.step(line.get(i), ahead, half), -half, half));
        }
    }

    /** Whether a rectangle stays a gap away from all that is taken. */
    boolean isFree(Coordinate[] rectangle, double gapMetres) {
        for (int cell : cellsUnder(rectangle)) {
            for (Coordinate[] taken : cells.getOrDefault(cell, List.of())) {
                if (!separates(rectangle, taken, gapMetres) && !separates(taken, rectangle, gapMetres)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the other rectangle lies wholly beyond one side of the first. Two that are apart have such a side. */
    private static boolean separates(Coordinate[] rectangle, Coordinate[] other, double gapMetres) {
        for (int side = 0; side < 2; side++) {
            Coordinate origin = rectangle[side];
            double dx = rectangle[side + 1].x - origin.x;
            double dy = rectangle[side + 1].y - origin.y;
            double length = Math.sqrt(dx * dx + dy * dy);
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Coordinate corner : other) {
                double along = ((corner.x - origin.x) * dx + (corner.y - origin.y) * dy) / length;
                least = Math.min(least, along);
                most = Math.max(most, along);
            }
            if (least > length + gapMetres || most < -gapMetres) {
                return true;
            }
        }
        return false;
    }

    private static int[] cellsUnder(Coordinate[] rectangle) {
        Envelope box = new Envelope(rectangle[0], rectangle[2]);
        box.expandToInclude(rectangle[1]);
        box.expandToInclude(rectangle[3]);
        box.expandBy(1);
        int west = cell(box.getMinX());
        int south = cell(box.getMinY());
        int columns = cell(box.getMaxX()) - west + 1;
        int[] cells = new int[columns * (cell(box.getMaxY()) - south + 1)];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (south + i / columns) * CELLS_PER_ROW + west + i % columns;
        }
        return cells;
    }

    private static int cell(double metres) {
        return (int) Math.floor(metres / CELL_METRES);
    }
}

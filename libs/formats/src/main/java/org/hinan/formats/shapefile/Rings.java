package org.hinan.formats.shapefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hinan.formats.features.Figures;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/**
 * Sorts a shapefile's rings into shells and their holes. Shells should run clockwise, but some writers turn every ring
 * the other way. So a ring is a hole if the smallest ring around it is a shell that runs the other way. It compares
 * boxes in quadratic time, which the limit on parts keeps short.
 */
final class Rings {

    private static final class Ring {
        final LinearRing line;
        final double signedArea;
        final IndexedPointInAreaLocator locator;
        final List<LinearRing> withHoles = new ArrayList<>();

        Ring(LinearRing line) {
            this.line = line;
            signedArea = Area.ofRingSigned(line.getCoordinateSequence());
            locator = new IndexedPointInAreaLocator(line);
        }

        boolean surrounds(Ring other) {
            if (!line.getEnvelopeInternal().covers(other.line.getEnvelopeInternal())) {
                return false;
            }
            for (Coordinate point : other.line.getCoordinates()) {
                int location = locator.locate(point);
                if (location != Location.BOUNDARY) {
                    return location == Location.INTERIOR;
                }
            }
            return true;
        }
    }

    private Rings() {}

    static Geometry assemble(List<LinearRing> lines) {
        if (lines.size() <= 1) {
            return Figures.polygon(lines);
        }
        List<Ring> rings = lines.stream().map(Ring::new).toList();
        List<Ring> largestFirst = new ArrayList<>(rings);
        largestFirst.sort(Comparator.comparingDouble(ring -> -Math.abs(ring.signedArea)));
        for (int i = 0; i < largestFirst.size(); i++) {
            Ring ring = largestFirst.get(i);
            int around = i - 1;
            while (around >= 0 && !largestFirst.get(around).surrounds(ring)) {
                around--;
            }
            Ring parent = around < 0 ? ring : largestFirst.get(around);
            boolean hole = !parent.withHoles.isEmpty() && (parent.signedArea > 0) != (ring.signedArea > 0);
            (hole ? parent : ring).withHoles.add(ring.line);
        }
        return Figures.together(rings.stream()
                .filter(ring -> !ring.withHoles.isEmpty())
                .map(shell -> Figures.polygon(shell.withHoles))
                .toList());
    }
}

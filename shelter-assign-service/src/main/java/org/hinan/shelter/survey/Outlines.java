package org.hinan.shelter.survey;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Some districts' outlines in projected metres, and which of them touch. */
final class Outlines {
    /** Borders that were drawn apart, or on either side of a street, still meet within this. */
    private static final double NEIGHBOUR_METRES = 15;

    /** Sloppy borders overlap a little. More than this share of the smaller district is another matter. */
    private static final double OVERLAP_SHARE = 0.2;

    private final List<Geometry> outlines;
    private final STRtree index = new STRtree();

    Outlines(List<Geometry> metres) {
        outlines = metres;
        for (int district = 0; district < metres.size(); district++) {
            index.insert(metres.get(district).getEnvelopeInternal(), district);
        }
    }

    int[] neighboursOf(int district) {
        IndexedFacetDistance border = new IndexedFacetDistance(outlines.get(district));
        return near(outlines.get(district).getEnvelopeInternal(), NEIGHBOUR_METRES)
                .filter(other -> other != district && border.isWithinDistance(outlines.get(other), NEIGHBOUR_METRES))
                .toArray();
    }

    /** Whether much of a district also belongs to another, as when a file holds a ward beside its parts. */
    boolean liesInAnother(int district) {
        Geometry outline = outlines.get(district);
        return near(outline.getEnvelopeInternal(), 0)
                .anyMatch(other -> other != district
                        && OverlayNGRobust.overlay(outline, outlines.get(other), OverlayNG.INTERSECTION)
                                        .getArea()
                                > OVERLAP_SHARE * outline.getArea());
    }

    /** The districts that hold a point. */
    IntStream at(Coordinate point) {
        return near(new Envelope(point), 0)
                .filter(district -> SimplePointInAreaLocator.isContained(point, outlines.get(district)));
    }

    private IntStream near(Envelope box, double metres) {
        Envelope wider = box.copy();
        wider.expandBy(metres);
        IntArrayList found = new IntArrayList();
        index.query(wider, district -> found.add(((Integer) district).intValue()));
        return found.intStream().sorted();
    }
}

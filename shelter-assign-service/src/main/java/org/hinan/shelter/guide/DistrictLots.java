package org.hinan.shelter.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hinan.network.geo.Position;
import org.hinan.shelter.districtplan.KeptDistrict;
import org.hinan.shelter.districtplan.ScoredPlan;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** The shelter of the district that a position lies in. Thread-safe. */
final class DistrictLots {
    /** Neighbours' borders seldom meet exactly. This is about 10 m. */
    private static final double GAP_DEGREES = 0.0001;

    private final STRtree index = new STRtree();

    private record Zone(Geometry outline, double area, IndexedPointInAreaLocator locator, Optional<String> shelter) {
        boolean holds(Coordinate point) {
            return locator.locate(point) != Location.EXTERIOR;
        }
    }

    DistrictLots(List<KeptDistrict> districts, ScoredPlan plan) {
        for (KeptDistrict district : districts) {
            Geometry outline = district.outline();
            Optional<String> shelter = Optional.ofNullable(plan.shelterOf().get(district.id()));
            index.insert(
                    outline.getEnvelopeInternal(),
                    new Zone(outline, outline.getArea(), new IndexedPointInAreaLocator(outline), shelter));
        }
        index.build();
    }

    /** A shelter's id. Empty outside the districts, and in one that the plan left out. Of districts that overlap, the smallest counts. */
    Optional<String> shelterAt(Position position) {
        Coordinate point = position.toCoordinate();
        Envelope around = new Envelope(point);
        around.expandBy(GAP_DEGREES);
        List<Zone> near = new ArrayList<>();
        index.query(around, zone -> near.add((Zone) zone));
        return near.stream()
                .filter(zone -> zone.holds(point))
                .min(Comparator.comparingDouble(Zone::area))
                .or(() -> near.stream()
                        .filter(zone -> zone.outline().isWithinDistance(position.toPoint(), GAP_DEGREES))
                        .min(Comparator.comparingDouble(zone -> zone.outline().distance(position.toPoint()))))
                .flatMap(Zone::shelter);
    }
}

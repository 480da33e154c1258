package org.hinan.shelter.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.town.Building;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** An area's buildings, measured, and looked up by place. */
public final class FloorSpace {

    private final LocalProjection projection;
    private final List<Floors> buildings = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final Envelope bounds = new Envelope();

    /**
     * One building.
     *
     * @param inside a point of its footprint, in degrees
     * @param squareMetres of all its storeys
     */
    record Floors(int number, Building building, Point inside, double squareMetres) {}

    public FloorSpace(List<Building> all, Defaults defaults, LocalProjection projection) {
        this.projection = projection;
        for (Building building : all) {
            Floors floors = new Floors(
                    buildings.size(),
                    building,
                    building.footprint().getInteriorPoint(),
                    squareMetres(building.footprint()) * defaults.storeysOf(building));
            buildings.add(floors);
            index.insert(building.footprint().getEnvelopeInternal(), floors);
            bounds.expandToInclude(building.footprint().getEnvelopeInternal());
        }
    }

    List<Floors> all() {
        return buildings;
    }

    /** The box around the buildings, in degrees. */
    Envelope bounds() {
        return bounds;
    }

    double squareMetres(Geometry degrees) {
        return projection.toMetres(degrees).getArea();
    }

    /** The buildings that stand in a polygon, or around a point, in order. */
    List<Floors> at(Geometry place) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(place);
        List<Floors> found = new ArrayList<>();
        index.query(place.getEnvelopeInternal(), item -> {
            Floors floors = (Floors) item;
            if (prepared.intersects(
                    place instanceof Polygonal
                            ? floors.inside()
                            : floors.building().footprint())) {
                found.add(floors);
            }
        });
        found.sort(Comparator.comparingInt(Floors::number));
        return found;
    }
}

package org.hinan.risk.debris;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.numbers.gamma.Erfc;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.CollapseCurve;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.Shaking;
import org.hinan.network.town.Building;
import org.hinan.network.town.Structure;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** How hard each building is shaken, and how likely it is to collapse. */
public final class Fragility {

    private final Shaking shaking;
    private final Defaults defaults;
    private final Map<Structure, List<CollapseCurve>> curves;
    private final STRtree zones = new STRtree();

    /** A zone with its shape ready for many tests. */
    private record Area(PreparedGeometry shape, double intensity) {}

    public Fragility(Shaking shaking, Defaults defaults) {
        this.shaking = shaking;
        this.defaults = defaults;
        curves = shaking.curves().stream().collect(Collectors.groupingBy(CollapseCurve::structure));
        for (Shaking.Zone zone : shaking.zones()) {
            zones.insert(
                    zone.geometry().getEnvelopeInternal(),
                    new Area(PreparedGeometryFactory.prepare(zone.geometry()), zone.intensity()));
        }
        zones.build();
    }

    public static double collapseProbability(CollapseCurve curve, double intensity) {
        return Erfc.value((curve.lambda() - intensity) / curve.zeta() / Math.sqrt(2)) / 2;
    }

    public double collapseProbability(Building building) {
        return collapseProbability(curveOf(building), intensityAt(building));
    }

    public CollapseCurve curveOf(Building building) {
        List<CollapseCurve> oldestFirst = requireNonNull(curves.get(defaults.structureOf(building)));
        Integer year = building.year();
        if (year == null) {
            // Of two middle curves, the older is the safer guess.
            return oldestFirst.get((oldestFirst.size() - 1) / 2);
        }
        return oldestFirst.stream()
                .filter(curve -> curve.upToYear() == null || year <= curve.upToYear())
                .findFirst()
                .orElseThrow();
    }

    public double intensityAt(Building building) {
        if (shaking.intensity() != null) {
            return shaking.intensity();
        }
        Point centre = centreOf(building);
        return highestAt(centre).orElseGet(() -> nearestTo(centre).intensity());
    }

    /** Whether a building has to borrow the intensity of the nearest zone. */
    boolean isOutsideZones(Building building) {
        return shaking.intensity() == null && highestAt(centreOf(building)).isEmpty();
    }

    private static Point centreOf(Building building) {
        return Wgs84.FACTORY.createPoint(
                building.footprint().getEnvelopeInternal().centre());
    }

    private OptionalDouble highestAt(Point point) {
        List<?> near = zones.query(point.getEnvelopeInternal());
        return near.stream()
                .map(Area.class::cast)
                .filter(zone -> zone.shape().intersects(point))
                .mapToDouble(Area::intensity)
                .max();
    }

    private Area nearestTo(Point point) {
        return (Area) zones.nearestNeighbour(
                point.getEnvelopeInternal(),
                point,
                (first, second) -> ((Area) (first.getItem() instanceof Area ? first : second).getItem())
                        .shape()
                        .getGeometry()
                        .distance(point));
    }
}

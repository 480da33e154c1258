package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** The streets drawn so far. Streets meet by sharing a vertex, and each new one joins an older one. */
final class StreetPlan {

    private static final double ON_STREET_METRES = 0.3;

    private final List<Street> streets = new ArrayList<>();
    private final List<Envelope> bounds = new ArrayList<>();
    private final List<Coordinate> junctions = new ArrayList<>();

    private record Spot(Street street, int segment, Coordinate point) {}

    List<Street> streets() {
        return streets;
    }

    Street add(@Nullable Name name, String roadClass, double widthMetres, List<Coordinate> points) {
        Street street = new Street(name, roadClass, widthMetres, false, new ArrayList<>(points));
        streets.add(street);
        bounds.add(street.line().getEnvelopeInternal());
        return street;
    }

    /** Makes a junction on every street that passes a point, and returns it, or null if none does. */
    @Nullable
    Coordinate join(Coordinate point) {
        List<Spot> spots = spots(point, ON_STREET_METRES);
        if (spots.isEmpty()) {
            return null;
        }
        Coordinate known = junctionNear(point, ON_STREET_METRES);
        Coordinate junction = known == null ? point : known;
        for (Spot spot : spots) {
            if (!spot.street().points().contains(junction)) {
                spot.street().points().add(spot.segment() + 1, junction);
            }
        }
        junctions.add(junction);
        return junction;
    }

    /** The nearest junction within a distance, or null. */
    @Nullable
    Coordinate junctionNear(Coordinate point, double metres) {
        Coordinate nearest = null;
        double least = metres * metres;
        for (Coordinate junction : junctions) {
            double squared = squaredDistance(junction, point);
            if (squared < least) {
                least = squared;
                nearest = junction;
            }
        }
        return nearest;
    }

    /** The nearest point of any street within a distance. */
    Coordinate nearestPoint(Coordinate point, double metres) {
        return spots(point, metres).stream()
                .map(Spot::point)
                .min(Comparator.comparingDouble(point::distance))
                .orElseThrow();
    }

    /** The nearest spot on each street within a distance. */
    private List<Spot> spots(Coordinate point, double metres) {
        Envelope reach = new Envelope(point);
        reach.expandBy(metres);
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < streets.size(); i++) {
            if (bounds.get(i).intersects(reach)) {
                spots.add(nearestSpot(streets.get(i), point));
            }
        }
        spots.removeIf(spot -> spot.point().distance(point) > metres);
        return spots;
    }

    private static Spot nearestSpot(Street street, Coordinate point) {
        List<Coordinate> points = street.points();
        Spot best = new Spot(street, 0, points.get(0));
        for (int i = 0; i + 1 < points.size(); i++) {
            Coordinate closest = new LineSegment(points.get(i), points.get(i + 1)).closestPoint(point);
            if (squaredDistance(closest, point) < squaredDistance(best.point(), point)) {
                best = new Spot(street, i, closest);
            }
        }
        return best;
    }

    private static double squaredDistance(Coordinate a, Coordinate b) {
        return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
    }
}

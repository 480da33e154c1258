package org.hinan.network.street;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.hinan.network.town.Level;
import org.hinan.network.town.Road;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds where points join the network. It ignores closures on purpose: a point that a closure cuts off must be told
 * so, and never be moved to the far side.
 */
public final class Snapper {

    /** A point farther than this from any usable link is off the network. */
    public static final double MAX_METRES = 500;

    /** A link counts as about as near as the best one up to twice its distance, or this much farther if that is more. */
    private static final double ABOUT_AS_NEAR_METRES = 50;

    /** Someone beside a bridge or a motorway is seldom on it. */
    private static final double BRIDGE_PENALTY_METRES = 30;

    /** Most points are this near a street. The search widens for the rest, so only its speed depends on this. */
    private static final double FIRST_RADIUS_METRES = 20;

    /** Beyond this distance from the area, its projection is not trusted and no search is made. */
    private static final double FAR_METRES = 5000;

    private final ModeGraph graph;
    private final StreetNetwork network;

    public Snapper(ModeGraph graph) {
        this.graph = graph;
        network = graph.network();
    }

    /**
     * The best spot for a point, and if that is on a stub, the best in other components that are about as near. The list is
     * empty when the point is off the network.
     */
    public List<Snap> candidates(Position point) {
        if (metresFromBounds(point) > 2 * MAX_METRES) {
            return List.of();
        }
        double radius = FIRST_RADIUS_METRES;
        while (true) {
            List<Snap> snaps = within(point, radius);
            if (!snaps.isEmpty()
                    && score(snaps.get(0)) <= radius
                    && !graph.isStub(snaps.get(0).component())) {
                // Nothing farther out can score better, and only a stub gives way.
                return List.of(snaps.get(0));
            }
            double limit = snaps.isEmpty() ? radius * 4 : aboutAsNear(score(snaps.get(0)));
            if (limit <= radius || radius >= MAX_METRES) {
                return upToFirstNetwork(
                        snaps.stream().filter(snap -> score(snap) <= limit).toList());
            }
            radius = Math.min(limit, MAX_METRES);
        }
    }

    /** Only a stub gives way to a farther link. Between two real networks lies a river, a railway or a wall. */
    private List<Snap> upToFirstNetwork(List<Snap> bestFirst) {
        IntSet seen = new IntOpenHashSet();
        List<Snap> kept = new ArrayList<>();
        for (Snap snap : bestFirst) {
            if (seen.add(snap.component())) {
                kept.add(snap);
            }
            if (!graph.isStub(snap.component())) {
                break;
            }
        }
        return kept;
    }

    /** As {@link #candidates}, but refuses a point that is off the network, calling it by the name given. */
    public List<Snap> require(String name, Position point) {
        List<Snap> snaps = candidates(point);
        if (snaps.isEmpty()) {
            throw new BadInputException("%s %s %s".formatted(name, point, whyOffNetwork(point)));
        }
        return snaps;
    }

    private String whyOffNetwork(Position point) {
        double metres = metresToNearest(point);
        if (Double.isInfinite(metres)) {
            return "cannot be placed, because the area has no road for this way of travelling.";
        }
        String distance =
                metres < FAR_METRES ? Math.round(metres) + " m" : "about " + Math.round(metres / 1000) + " km";
        String advice = "Give a point within %.0f m of one.".formatted(MAX_METRES);
        Optional<Position> swapped =
                point.swapped().filter(other -> !candidates(other).isEmpty());
        if (swapped.isPresent()) {
            advice = "Longitude and latitude look swapped: try " + swapped.get() + ".";
        }
        return "is %s from the nearest usable road. %s".formatted(distance, advice);
    }

    private double metresToNearest(Position point) {
        double fromBounds = metresFromBounds(point);
        if (fromBounds > FAR_METRES) {
            return fromBounds;
        }
        Coordinate metres = network.projection().toMetres(point);
        return IntStream.range(0, network.linkCount())
                .filter(graph::usable)
                .mapToDouble(link -> network.shape(link).nearest(metres).distance())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double metresFromBounds(Position point) {
        Envelope bounds = network.bounds();
        if (bounds.isNull()) {
            return Double.POSITIVE_INFINITY;
        }
        double lon = Math.max(bounds.getMinX(), Math.min(bounds.getMaxX(), point.lon()));
        double lat = Math.max(bounds.getMinY(), Math.min(bounds.getMaxY(), point.lat()));
        return Wgs84.roughMetres(point, new Position(lon, lat));
    }

    private List<Snap> within(Position point, double radius) {
        Coordinate metres = network.projection().toMetres(point);
        Envelope box = new Envelope(metres);
        box.expandBy(radius);
        List<Snap> snaps = new ArrayList<>();
        for (int link : network.linksNear(box)) {
            if (graph.usable(link)) {
                Polyline.Nearest nearest = network.shape(link).nearest(metres);
                if (nearest.distance() <= radius) {
                    snaps.add(new Snap(
                            point, new Spot(link, nearest.offset()), nearest.distance(), graph.component(link)));
                }
            }
        }
        snaps.sort(Comparator.comparingDouble(this::score));
        return snaps;
    }

    private static double aboutAsNear(double score) {
        return score + Math.max(score, ABOUT_AS_NEAR_METRES);
    }

    /** The distance, with a handicap for links that are not at street level. A tunnel is a last resort. */
    private double score(Snap snap) {
        Road road = network.link(snap.spot().link()).road();
        if (road.level() == Level.TUNNEL) {
            return snap.distanceMetres() + MAX_METRES;
        }
        boolean apart = road.level() == Level.BRIDGE || road.roadClass().startsWith("motorway");
        return snap.distanceMetres() + (apart ? BRIDGE_PENALTY_METRES : 0);
    }
}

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
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds where points join the network. It ignores closures on purpose: a point that a closure cuts off must be told
 * so, and never be moved to the far side. The nearest link wins, once {@link Handicaps} are added to the distances.
 */
public final class Snapper {

    /** A point farther than this from any usable link is off the network. */
    public static final double MAX_METRES = 500;

    /** A link counts as about as near as the best one up to twice its distance, or this much farther if that is more. */
    private static final double ABOUT_AS_NEAR_METRES = 50;

    /** Most points are this near a street. The search widens for the rest, so only its speed depends on this. */
    private static final double FIRST_RADIUS_METRES = 20;

    /** Beyond this distance from the area, its projection is not trusted and no search is made. */
    private static final double FAR_METRES = 5000;

    private final ModeGraph graph;
    private final StreetNetwork network;

    /** A snap, with its distance and its handicap together. */
    private record Scored(Snap snap, double score) {}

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
        Handicaps handicaps = new Handicaps(graph, point);
        double radius = FIRST_RADIUS_METRES;
        while (true) {
            List<Scored> snaps = within(point, handicaps, radius);
            Scored best = snaps.isEmpty() ? null : snaps.get(0);
            if (best != null
                    && best.score() <= radius
                    && !graph.isStub(best.snap().component())) {
                // Nothing farther out can score better, and only a stub gives way.
                return List.of(best.snap());
            }
            double limit = best == null ? radius * 4 : aboutAsNear(best.score());
            if (limit <= radius || radius >= MAX_METRES) {
                return upToFirstNetwork(snaps.stream()
                        .filter(scored -> scored.score() <= limit)
                        .map(Scored::snap)
                        .toList());
            }
            radius = Math.min(Math.min(limit, radius * 4), MAX_METRES);
        }
    }

    /** Whether water, a railway or a motorway lies between a point and its spot. It does where no road is on the near side. */
    public boolean isBeyondObstacle(Snap snap) {
        return new Handicaps(graph, snap.point()).isBeyondObstacle(snap.spot(), snap.distanceMetres());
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

    private List<Scored> within(Position point, Handicaps handicaps, double radius) {
        Envelope box = new Envelope(handicaps.point());
        box.expandBy(radius);
        List<Scored> snaps = new ArrayList<>();
        // Nothing beyond a link of a real network can matter, unless it scores better.
        double cutOff = radius;
        for (int link : network.linksNear(box)) {
            Scored best = graph.usable(link) ? bestOn(link, point, handicaps, cutOff) : null;
            if (best != null) {
                snaps.add(best);
                cutOff = graph.isStub(graph.component(link)) ? cutOff : Math.min(cutOff, best.score());
            }
        }
        snaps.sort(Comparator.comparingDouble(Scored::score));
        return snaps;
    }

    /** A link that bends round the end of an obstacle, or crosses it, may have a better spot than its nearest. */
    private @Nullable Scored bestOn(int link, Position point, Handicaps handicaps, double radius) {
        Polyline shape = network.shape(link);
        Polyline.Nearest nearest = shape.nearest(handicaps.point());
        if (nearest.distance() > radius) {
            return null;
        }
        Scored best = scored(link, nearest, point, handicaps);
        if (best.score() >= MAX_METRES && handicaps.isBeyondObstacle(best.snap().spot(), nearest.distance())) {
            for (int vertex = 1; vertex < shape.vertexCount(); vertex++) {
                Polyline.Nearest other = shape.nearest(handicaps.point(), vertex - 1, vertex);
                if (other.distance() <= Math.min(radius, best.score())) {
                    Scored rival = scored(link, other, point, handicaps);
                    best = rival.score() < best.score() ? rival : best;
                }
            }
        }
        return best;
    }

    private Scored scored(int link, Polyline.Nearest place, Position point, Handicaps handicaps) {
        Spot spot = new Spot(link, place.offset());
        return new Scored(
                new Snap(point, spot, place.distance(), graph.component(link)),
                place.distance() + handicaps.of(spot, place.distance()));
    }

    private static double aboutAsNear(double score) {
        return score + Math.max(score, ABOUT_AS_NEAR_METRES);
    }
}

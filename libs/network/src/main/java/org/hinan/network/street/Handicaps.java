package org.hinan.network.street;

import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** For one point, the metres to add to each link's distance because someone there is less likely to be on that link. */
final class Handicaps {

    /** Someone beside a flyover, a platform or a motorway is seldom on it. */
    private static final double APART_METRES = 30;

    /** For a tunnel, a corridor or the far bank: any street that is in reach comes first. */
    private static final double OUT_OF_REACH_METRES = Snapper.MAX_METRES;

    /** How far from the truth an ordinary phone puts itself. */
    private static final double NOISE_METRES = 8;

    /** Someone in the water and this near a bridge or a pier is on it. */
    private static final double AFLOAT_METRES = 20;

    /** A street that comes no farther along a bridge than this is its approach, and does not pass under it. */
    private static final double ABUTMENT_METRES = 5;

    private static final double STREET_WIDTH_METRES = 8;
    private static final double PATH_WIDTH_METRES = 4;

    private final ModeGraph graph;
    private final StreetNetwork network;
    private final Position position;
    private final Coordinate point;

    /** The point, or the nearest shore if it is in the water. It is found when first needed, which for most points is never. */
    private @Nullable Coordinate onLand;

    Handicaps(ModeGraph graph, Position position) {
        this.graph = graph;
        this.position = position;
        network = graph.network();
        point = network.projection().toMetres(position);
    }

    /** The point in the network's metres. */
    Coordinate point() {
        return point;
    }

    /** The handicap of a spot that lies some metres from the point. It is never negative. */
    double of(Spot spot, double metres) {
        Road road = network.link(spot.link()).road();
        if (road.level() == Level.TUNNEL || road.has(Trait.INDOOR)) {
            return OUT_OF_REACH_METRES;
        }
        boolean deck = isDeck(road);
        if (deck && isOn(spot.link(), metres)) {
            return 0;
        }
        boolean apart = deck
                || road.roadClass().startsWith("motorway")
                || (road.has(Trait.CARRIAGEWAY) && graph.mode() != Mode.DRIVE);
        return (apart ? APART_METRES : 0) + (isAcross(spot, metres) ? OUT_OF_REACH_METRES : 0);
    }

    /** Whether a road can be stepped onto only at its ends. */
    private static boolean isDeck(Road road) {
        return road.level() == Level.BRIDGE
                || road.roadClass().equals("pier")
                || road.roadClass().equals("platform");
    }

    /** Whether the walker would have to cross water, a railway or a motorway to reach a spot. */
    boolean isBeyondObstacle(Spot spot, double metres) {
        return isAcross(spot, metres) && !(isDeck(network.link(spot.link()).road()) && isOn(spot.link(), metres));
    }

    private boolean isAcross(Spot spot, double metres) {
        return metres > NOISE_METRES
                && graph.mode() != Mode.DRIVE
                && network.obstacles()
                        .separate(onLand(), network.shape(spot.link()).pointAt(spot.offset()));
    }

    private Coordinate onLand() {
        if (onLand == null) {
            Obstacles obstacles = network.obstacles();
            onLand = obstacles.isInWater(position)
                    ? obstacles.nearestShore(point).orElse(point)
                    : point;
        }
        return onLand;
    }

    /**
     * Whether the point is on a deck. It must be within the noise of it, and then only a street below has a better claim.
     * That needs no water to be mapped. Where it is, a street has no claim on someone who is clear of it and over the water.
     */
    private boolean isOn(int deck, double metres) {
        if (metres > Math.max(AFLOAT_METRES, reachOf(deck))) {
            return false;
        }
        boolean afloat = network.obstacles().isInWater(position);
        if (metres > reachOf(deck) && !afloat) {
            return false;
        }
        double below = metresToStreetBelow(deck, metres + APART_METRES);
        return Double.isInfinite(below)
                || (below > NOISE_METRES && (afloat || network.obstacles().isAnyWithin(point, below)));
    }

    private double reachOf(int link) {
        Road road = network.link(link).road();
        Double stated = road.widthMetres();
        double usual = road.allows(Mode.DRIVE) ? STREET_WIDTH_METRES : PATH_WIDTH_METRES;
        return NOISE_METRES + (stated == null ? usual : stated) / 2;
    }

    /** The distance to the nearest street within a radius that runs under or beside a deck, and does not lead onto it. */
    private double metresToStreetBelow(int deck, double radius) {
        Envelope box = new Envelope(point);
        box.expandBy(radius);
        double least = Double.POSITIVE_INFINITY;
        for (int link : network.linksNear(box)) {
            Road road = network.link(link).road();
            if (!graph.usable(link) || road.level() == Level.TUNNEL || isDeck(road) || meet(link, deck)) {
                continue;
            }
            Polyline.Nearest nearest = network.shape(link).nearest(point);
            double along = network.shape(deck)
                    .nearest(network.shape(link).pointAt(nearest.offset()))
                    .offset();
            if (nearest.distance() <= radius
                    && along > ABUTMENT_METRES
                    && along < network.length(deck) - ABUTMENT_METRES) {
                least = Math.min(least, nearest.distance());
            }
        }
        return least;
    }

    private boolean meet(int one, int other) {
        return endsAt(one, network.fromNode(other)) || endsAt(one, network.toNode(other));
    }

    private boolean endsAt(int link, int node) {
        return network.fromNode(link) == node || network.toNode(link) == node;
    }
}

package org.hinan.network.street;

import java.util.List;
import java.util.Optional;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/** What a walker cannot cross except by a mapped way: water, and railways and motorways on the ground. Immutable. */
final class Obstacles {

    /** A position can be this far out, so an obstacle this near to it may really be on its other side. */
    private static final double DOUBT_METRES = 4;

    /** A road on a quay or beside a track may be drawn touching it. */
    private static final double VERGE_METRES = 1;

    /** Water that is smaller across than this is a pond or a fountain, and is walked round. */
    private static final double POND_METRES = 60;

    private static final double MOST_SHORE_METRES = 100;

    private final StreetNetwork network;
    private final STRtree edges = new STRtree();
    private final STRtree waters = new STRtree();

    private record Edge(LineSegment segment, boolean shore) {}

    Obstacles(StreetNetwork network, List<Landmark> landmarks) {
        this.network = network;
        for (Landmark landmark : landmarks) {
            if (landmark.kind() == Landmark.Kind.WATER || landmark.kind() == Landmark.Kind.RAILWAY) {
                add(landmark.geometry());
            }
        }
        for (Link link : network.links()) {
            if (isMotorway(link.road())) {
                add(link.line());
            }
        }
        edges.build();
        waters.build();
    }

    private static boolean isMotorway(Road road) {
        return road.level() == Level.STREET
                && (road.roadClass().startsWith("motorway")
                        || (road.roadClass().startsWith("trunk") && !road.allows(Mode.WALK)));
    }

    private void add(Geometry degrees) {
        Envelope box = degrees.getEnvelopeInternal();
        Envelope near = network.nearBounds();
        boolean area = degrees instanceof Polygonal;
        if (!near.intersects(box) || (area && isPond(box))) {
            return;
        }
        if (area) {
            waters.insert(box, new IndexedPointInAreaLocator(degrees));
        }
        for (Object line : LinearComponentExtracter.getLines(degrees)) {
            Coordinate last = null;
            for (Coordinate point : ((LineString) line).getCoordinates()) {
                Coordinate next = near.contains(point) ? network.projection().toMetres(point.x, point.y) : null;
                if (last != null && next != null) {
                    edges.insert(new Envelope(last, next), new Edge(new LineSegment(last, next), area));
                }
                last = next;
            }
        }
    }

    private static boolean isPond(Envelope box) {
        return Wgs84.roughMetres(new Position(box.getMinX(), box.getMinY()), new Position(box.getMaxX(), box.getMaxY()))
                < POND_METRES;
    }

    boolean isInWater(Position point) {
        Coordinate degrees = point.toCoordinate();
        for (Object water : waters.query(new Envelope(degrees))) {
            if (((IndexedPointInAreaLocator) water).locate(degrees) == Location.INTERIOR) {
                return true;
            }
        }
        return false;
    }

    /** The nearest point of a shore, if one is near. All points are in the network's metres, here and below. */
    Optional<Coordinate> nearestShore(Coordinate point) {
        return Optional.ofNullable(nearest(point, MOST_SHORE_METRES, true));
    }

    boolean isAnyWithin(Coordinate point, double metres) {
        return nearest(point, metres, false) != null;
    }

    private @Nullable Coordinate nearest(Coordinate point, double radius, boolean onlyShores) {
        Envelope box = new Envelope(point);
        box.expandBy(radius);
        Coordinate best = null;
        double least = radius;
        for (Object item : edges.query(box)) {
            Edge edge = (Edge) item;
            Coordinate closest = edge.segment().closestPoint(point);
            if ((edge.shore() || !onlyShores) && closest.distance(point) < least) {
                best = closest;
                least = closest.distance(point);
            }
        }
        return best;
    }

    /** Whether the straight way from a walker to a point of a road is cut. */
    boolean separate(Coordinate walker, Coordinate road) {
        LineSegment whole = new LineSegment(walker, road);
        double metres = whole.getLength();
        if (metres <= DOUBT_METRES + VERGE_METRES) {
            return false;
        }
        LineSegment way =
                new LineSegment(whole.pointAlong(DOUBT_METRES / metres), whole.pointAlong(1 - VERGE_METRES / metres));
        for (Object edge : edges.query(new Envelope(way.p0, way.p1))) {
            if (((Edge) edge).segment().intersection(way) != null) {
                return true;
            }
        }
        return false;
    }
}

package org.hinan.risk.placing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds the parts of links that a drawn closure affects.
 *
 * <ul>
 *   <li>A polygon closes what lies in it.
 *   <li>A line closes the links that it runs along, and cuts those that it crosses.
 *   <li>A point cuts the nearest link, or every link of the junction that it stands on.
 * </ul>
 *
 * <p>Bridges and tunnels that merely pass over or under a polygon or a line stay open, unless all levels are asked for.
 */
public final class Placing {

    /** How far from a road a point may be. */
    public static final double MAX_POINT_METRES = 30;

    /** A cut closes this much on each side, so that it has a length, and houses beside it can still leave. */
    private static final double CUT_METRES = 1;

    /** A point must be this much nearer to a bridge or a tunnel than to a street, to mean that one. */
    private static final double LEVEL_HANDICAP_METRES = 3;

    private final StreetNetwork network;
    private final boolean allLevels;
    private final SortedMap<Integer, List<Polyline.Part>> closed = new TreeMap<>();
    private final Set<Integer> spared = new TreeSet<>();

    /** Places a geometry in degrees. */
    public Placing(Geometry drawn, boolean allLevels, StreetNetwork network) {
        this.network = network;
        this.allLevels = allLevels;
        Envelope near = network.nearBounds();
        for (int index = 0; index < drawn.getNumGeometries(); index++) {
            Geometry part = drawn.getGeometryN(index);
            Geometry clipped = near.contains(part.getEnvelopeInternal())
                    ? part
                    : OverlayNGRobust.overlay(part, Wgs84.FACTORY.toGeometry(near), OverlayNG.INTERSECTION);
            for (int piece = 0; piece < clipped.getNumGeometries() && !clipped.isEmpty(); piece++) {
                place(clipped.getGeometryN(piece));
            }
        }
    }

    /** The geometry as a closure keeps it: valid, and widened to a polygon if a radius is given. */
    public static Geometry shapeOf(Geometry drawn, double radiusMetres) {
        Geometry valid = drawn.isValid() ? drawn : GeometryFixer.fix(drawn);
        if (radiusMetres == 0 || valid.isEmpty()) {
            return valid;
        }
        LocalProjection projection = LocalProjection.around(valid.getEnvelopeInternal());
        return projection.toDegrees(Widening.of(projection.toMetres(valid), radiusMetres));
    }

    public List<Piece> pieces() {
        return Retracing.piecesOf(closed);
    }

    /** The bridges and tunnels that were left open. */
    public List<Integer> spared() {
        return spared.stream().filter(link -> !closed.containsKey(link)).toList();
    }

    private void place(Geometry part) {
        if (part instanceof LineString line) {
            placeLine(line);
        } else if (part instanceof Polygon) {
            placeZone(PreparedGeometryFactory.prepare(network.projection().toMetres(part)));
        } else {
            placePoint(network.projection().toMetres(part).getCoordinate());
        }
    }

    private void placeZone(PreparedGeometry zone) {
        for (int link : network.linksNear(zone.getGeometry().getEnvelopeInternal())) {
            for (Polyline.Part part : network.shape(link).partsIn(zone)) {
                if (part.end() > part.start() && isAffected(link)) {
                    close(link, part.start(), part.end());
                }
            }
        }
    }

    private void placeLine(LineString degrees) {
        Polyline line = new Polyline(degrees, network.projection());
        List<Piece> along = new Retracing(degrees, network, this::meantBy).pieces();
        along.forEach(piece -> close(piece.link(), piece.from(), piece.to()));
        boolean found = !along.isEmpty();
        PreparedGeometry metres =
                PreparedGeometryFactory.prepare(network.projection().toMetres(degrees));
        for (int link : network.linksNear(line.envelope())) {
            Polyline shape = network.shape(link);
            Geometry road = LocalProjection.PLANE.createLineString(shape.vertices());
            if (!metres.intersects(road)) {
                continue;
            }
            for (Coordinate crossing : OverlayNGRobust.overlay(road, metres.getGeometry(), OverlayNG.INTERSECTION)
                    .getCoordinates()) {
                double onLine = line.nearest(crossing).offset();
                double onLink = shape.nearest(crossing).offset();
                // A line from junction to junction closes the street between, and leaves the junctions open.
                boolean atItsEnd = !along.isEmpty()
                        && Math.min(onLine, line.length() - onLine) < CUT_METRES
                        && Math.min(onLink, shape.length() - onLink) < CUT_METRES;
                if (!atItsEnd && !Retracing.isParallel(line, onLine, shape, onLink) && isAffected(link)) {
                    close(link, onLink - CUT_METRES, onLink + CUT_METRES);
                    found = true;
                }
            }
        }
        if (!found) {
            placePoint(line.pointAt(line.length() / 2));
        }
    }

    /** Of the links beside a line: streets with their pavements, and another level only if it is clearly the one drawn on. */
    private List<Retracing.Match> meantBy(List<Retracing.Match> beside) {
        int drawnOn = Collections.min(
                        beside, Comparator.comparingDouble(match -> handicapped(match.link(), match.distance())))
                .link();
        return beside.stream()
                .filter(match -> levelOf(match.link()) == levelOf(drawnOn) || isAffected(match.link()))
                .toList();
    }

    private double handicapped(int link, double metres) {
        return metres + (isStreet(link) ? 0 : LEVEL_HANDICAP_METRES);
    }

    private void placePoint(Coordinate point) {
        Envelope box = new Envelope(point);
        box.expandBy(MAX_POINT_METRES + CUT_METRES);
        int[] near = network.linksNear(box);
        Optional<Integer> nearest = Arrays.stream(near)
                .boxed()
                .filter(link -> network.shape(link).nearest(point).distance() <= MAX_POINT_METRES)
                .min(Comparator.comparingDouble(link ->
                        handicapped(link, network.shape(link).nearest(point).distance())));
        if (nearest.isEmpty()) {
            return;
        }
        int link = nearest.get();
        double offset = network.shape(link).nearest(point).offset();
        close(link, offset - CUT_METRES, offset + CUT_METRES);
        double metres = network.shape(link).nearest(point).distance();
        for (int other : near) {
            Polyline.Nearest above = network.shape(other).nearest(point);
            boolean passesOver =
                    above.offset() > 0 && above.offset() < network.length(other) && other != link && !isStreet(other);
            if (passesOver && above.distance() <= metres + LEVEL_HANDICAP_METRES && isAffected(other)) {
                close(other, above.offset() - CUT_METRES, above.offset() + CUT_METRES);
            }
        }
        if (offset < CUT_METRES) {
            cutAround(network.fromNode(link), near);
        }
        if (offset > network.length(link) - CUT_METRES) {
            cutAround(network.toNode(link), near);
        }
    }

    private void cutAround(int node, int[] links) {
        for (int link : links) {
            if (network.fromNode(link) == node) {
                close(link, 0, CUT_METRES);
            }
            if (network.toNode(link) == node) {
                close(link, network.length(link) - CUT_METRES, network.length(link));
            }
        }
    }

    private boolean isStreet(int link) {
        return levelOf(link) == Level.STREET;
    }

    private Level levelOf(int link) {
        return network.link(link).road().level();
    }

    private boolean isAffected(int link) {
        if (allLevels || isStreet(link)) {
            return true;
        }
        spared.add(link);
        return false;
    }

    private void close(int link, double start, double end) {
        closed.computeIfAbsent(link, unused -> new ArrayList<>())
                .add(new Polyline.Part(Math.max(0, start), Math.min(network.length(link), end)));
    }
}

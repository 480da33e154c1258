package org.hinan.risk.placing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.hinan.risk.placing.Retracing.Match;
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
 * <p>Flyovers and tunnels that merely pass over or under the closed streets stay open, unless all levels are asked for.
 * {@link Levels} tells them from the bridges and tunnels that the drawing means.
 */
public final class Placing {

    /** How far from a road a point may be. */
    public static final double MAX_POINT_METRES = 30;

    /** A cut closes this much on each side, so that it has a length, and houses beside it can still leave. */
    private static final double CUT_METRES = 1;

    /** A line this near to the middle of a street is drawn on it. */
    private static final double ON_STREET_METRES = 5;

    /** In a zone, a span that is farther than this from any street beneath it is no flyover: it crosses water or open land. */
    private static final double FLYOVER_METRES = 50;

    private final StreetNetwork network;
    private final Levels levels;
    private final boolean allLevels;
    private final Stretches closed;
    private final Stretches spared;
    private final Set<Integer> missed = new TreeSet<>();

    /** Places a geometry in degrees. */
    public Placing(Geometry drawn, boolean allLevels, StreetNetwork network) {
        this.network = network;
        this.allLevels = allLevels;
        levels = new Levels(network);
        closed = new Stretches(network);
        spared = new Stretches(network);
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
        return closed.pieces();
    }

    /** The links of {@link #sparedPieces}. */
    public List<Integer> spared() {
        return sparedPieces().stream().map(Piece::link).distinct().toList();
    }

    /** The stretches of flyovers and tunnels that were left open, and that asking for all levels would close. */
    public List<Piece> sparedPieces() {
        return spared.pieces().stream()
                .filter(piece -> !closed.links().contains(piece.link()))
                .toList();
    }

    /** The streets that run beside a line across a bridge, and were left open since it does not touch them. */
    public List<Integer> missed() {
        return missed.stream().filter(link -> !closed.links().contains(link)).toList();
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
        List<Piece> inside = new ArrayList<>();
        for (int link : network.linksNear(zone.getGeometry().getEnvelopeInternal())) {
            for (Polyline.Part part : network.shape(link).partsIn(zone)) {
                if (part.end() > part.start()) {
                    inside.add(new Piece(link, part.start(), part.end()));
                }
            }
        }
        close(List.of(), inside, FLYOVER_METRES);
    }

    private void placeLine(LineString degrees) {
        Polyline line = new Polyline(degrees, network.projection());
        Set<Integer> drawnOn = new TreeSet<>();
        List<Piece> along = new Retracing(degrees, network, beside -> meantBy(beside, drawnOn)).pieces();
        List<Piece> cuts = crossingsOf(degrees, line, !along.isEmpty());
        if (along.isEmpty() && cuts.isEmpty()) {
            placePoint(line.pointAt(line.length() / 2));
            return;
        }
        // A stroke across a bridge follows the river, and so the streets on its banks, without meaning them.
        if (drawnOn.isEmpty()
                && !cuts.isEmpty()
                && cuts.stream().allMatch(cut -> levels.of(cut.link()) == Level.BRIDGE)) {
            along.forEach(piece -> missed.add(piece.link()));
            along = List.of();
        }
        close(along, cuts, ON_STREET_METRES + CUT_METRES);
    }

    /** A cut on each link that a line crosses. */
    private List<Piece> crossingsOf(LineString degrees, Polyline line, boolean runsAlong) {
        List<Piece> crossings = new ArrayList<>();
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
                boolean atItsEnd = runsAlong
                        && Math.min(onLine, line.length() - onLine) < CUT_METRES
                        && Math.min(onLink, shape.length() - onLink) < CUT_METRES;
                if (!atItsEnd && !Retracing.isParallel(line, onLine, shape, onLink)) {
                    crossings.add(cutAt(link, onLink));
                }
            }
        }
        return crossings;
    }

    /**
     * Of the links beside a place on a line: those on the level that it is drawn on, so a street with its pavements.
     *
     * @param drawnOn gains the link that the line lies on there, if any
     */
    private List<Match> meantBy(List<Match> beside, Set<Integer> drawnOn) {
        Match meant = levels.meant(beside);
        if (meant.distance() <= ON_STREET_METRES) {
            drawnOn.add(meant.link());
        }
        List<Match> taken = new ArrayList<>();
        for (Match match : beside) {
            boolean street = levels.isStreet(match.link());
            if (allLevels
                    || levels.of(match.link()) == levels.of(meant.link())
                    || (street && match.distance() <= ON_STREET_METRES)) {
                taken.add(match);
            } else if (!street) {
                spared.add(cutAt(match.link(), match.offset()));
            }
        }
        return taken;
    }

    /** Closes what a drawing surely means, the streets that it touches, and those bridges and tunnels that it means too. */
    private void close(List<Piece> sure, List<Piece> touched, double reachMetres) {
        Stretches here = new Stretches(network);
        Stretches otherLevels = new Stretches(network);
        sure.forEach(here::add);
        touched.forEach(piece -> (allLevels || levels.isStreet(piece.link()) ? here : otherLevels).add(piece));
        levels.meant(otherLevels.pieces(), here, reachMetres).forEach(closed::add);
        here.pieces().forEach(closed::add);
        otherLevels.pieces().forEach(spared::add);
    }

    private void placePoint(Coordinate point) {
        Envelope box = new Envelope(point);
        box.expandBy(MAX_POINT_METRES + CUT_METRES);
        int[] links = network.linksNear(box);
        List<Match> near = Arrays.stream(links)
                .mapToObj(link -> {
                    Polyline.Nearest nearest = network.shape(link).nearest(point);
                    return new Match(link, nearest.offset(), nearest.distance());
                })
                .filter(match -> match.distance() <= MAX_POINT_METRES)
                .sorted(Comparator.comparingDouble(Match::distance))
                .toList();
        if (near.isEmpty()) {
            return;
        }
        Match meant = levels.meant(near);
        closed.add(cutAt(meant.link(), meant.offset()));
        for (Match other : near) {
            if (!levels.isStreet(other.link())
                    && other.offset() > 0
                    && other.offset() < network.length(other.link())
                    && other.distance() <= meant.distance() + Levels.HANDICAP_METRES) {
                boolean apart =
                        levels.of(other.link()) != levels.of(meant.link()) && levels.passes(other, meant.link());
                (apart && !allLevels ? spared : closed).add(cutAt(other.link(), other.offset()));
            }
        }
        if (meant.offset() < CUT_METRES) {
            cutAround(network.fromNode(meant.link()), links);
        }
        if (meant.offset() > network.length(meant.link()) - CUT_METRES) {
            cutAround(network.toNode(meant.link()), links);
        }
    }

    private void cutAround(int node, int[] links) {
        for (int link : links) {
            if (network.fromNode(link) == node) {
                closed.add(cutAt(link, 0));
            }
            if (network.toNode(link) == node) {
                closed.add(cutAt(link, network.length(link)));
            }
        }
    }

    private Piece cutAt(int link, double offset) {
        return new Piece(link, Math.max(0, offset - CUT_METRES), Math.min(network.length(link), offset + CUT_METRES));
    }
}

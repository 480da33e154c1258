package org.hinan.risk.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hinan.network.geo.Polyline;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Finds the links that run along a line: one that was drawn by hand, or a closed link of roads that have since been
 * imported again. Where no link lies right on the line, it takes every one that runs beside it, since closing a way too
 * many costs a detour, and leaving the right one open sends people into it.
 */
public final class Retracing {

    private static final double SPACING_METRES = 2;
    private static final double EXACT_METRES = 0.5;

    /** How far a road may lie from the line and still be the road that was meant. */
    private static final double TOLERANCE_METRES = 10;

    private static final double PARALLEL_COSINE = Math.cos(Math.toRadians(30));

    private final StreetNetwork network;
    private final Stretches traced;
    private final UnaryOperator<List<Match>> choice;
    private boolean exact = true;

    /** A link near a place, and where on it and how far away it is nearest. */
    record Match(int link, double offset, double distance) {}

    /** Traces the lines, in degrees, of links that were closed on earlier roads. */
    public Retracing(Geometry lines, StreetNetwork network) {
        this(lines, network, beside -> sameRoad(beside, network));
    }

    /** Traces lines in degrees. At each place, {@code choice} picks from the links beside it, which come nearest first. */
    Retracing(Geometry lines, StreetNetwork network, UnaryOperator<List<Match>> choice) {
        this.choice = choice;
        this.network = network;
        traced = new Stretches(network);
        Envelope near = network.nearBounds();
        for (int index = 0; index < lines.getNumGeometries(); index++) {
            if (!near.intersects(lines.getGeometryN(index).getEnvelopeInternal())) {
                exact = false;
                continue;
            }
            Polyline line = new Polyline((LineString) lines.getGeometryN(index), network.projection());
            int samples = (int) Math.ceil(line.length() / SPACING_METRES);
            for (int sample = 0; sample < samples; sample++) {
                trace(line, (sample + 0.5) * line.length() / samples);
            }
        }
    }

    public List<Piece> pieces() {
        return traced.pieces();
    }

    /** Whether links lie right on the whole of the line. */
    public boolean exact() {
        return exact;
    }

    private void trace(Polyline line, double offset) {
        List<Match> beside = beside(line, offset);
        exact &= !beside.isEmpty() && beside.get(0).distance() <= EXACT_METRES;
        double half = SPACING_METRES / 2 + EXACT_METRES;
        for (Match match : beside.isEmpty() ? beside : choice.apply(beside)) {
            traced.add(match.link(), match.offset() - half, match.offset() + half);
        }
    }

    /** The link right on the line, or else all at the level of the nearest: a flyover on the same course is another road. */
    private static List<Match> sameRoad(List<Match> beside, StreetNetwork network) {
        Match nearest = beside.get(0);
        Level level = network.link(nearest.link()).road().level();
        return nearest.distance() <= EXACT_METRES
                ? List.of(nearest)
                : beside.stream()
                        .filter(match -> network.link(match.link()).road().level() == level)
                        .toList();
    }

    /** The links that run beside a place on the line, nearest first. One that only starts where the line ends does not. */
    private List<Match> beside(Polyline line, double offset) {
        Coordinate point = line.pointAt(offset);
        Envelope box = new Envelope(point);
        box.expandBy(TOLERANCE_METRES);
        List<Match> matches = new ArrayList<>();
        for (int link : network.linksNear(box)) {
            Polyline shape = network.shape(link);
            Polyline.Nearest nearest = shape.nearest(point);
            if (nearest.distance() <= TOLERANCE_METRES
                    && nearest.offset() > 0
                    && nearest.offset() < shape.length()
                    && isParallel(line, offset, shape, nearest.offset())) {
                matches.add(new Match(link, nearest.offset(), nearest.distance()));
            }
        }
        matches.sort(Comparator.comparingDouble(Match::distance));
        return matches;
    }

    static boolean isParallel(Polyline first, double firstOffset, Polyline second, double secondOffset) {
        return Math.abs(Math.cos(heading(first, firstOffset) - heading(second, secondOffset))) >= PARALLEL_COSINE;
    }

    private static double heading(Polyline line, double offset) {
        return Angle.angle(line.pointAt(offset - EXACT_METRES), line.pointAt(offset + EXACT_METRES));
    }
}

package org.hinan.network.street;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Polyline;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * What a walker can see: the ways that leave a junction, the place on its corner, and the street that a pavement runs
 * beside. The last two are found when first asked for, and kept. Any number of threads may ask.
 */
public final class Signposts {

    /** A heading is taken over this much of a link, so that a kink at a junction is not called a turn. */
    private static final double HEADING_METRES = 8;

    /** How far a way that is mapped as a pavement can be from the middle of its street. */
    private static final double PAVEMENT_METRES = 30;

    /** The same for any other path, which may as well be a back alley. */
    private static final double PATH_METRES = 15;

    private static final double PARALLEL_DEGREES = 30;
    private static final int SAMPLES = 5;
    private static final int SAMPLES_TO_AGREE = 3;

    private static final double CORNER_METRES = 25;
    private static final double LARGEST_CORNER_PLACE_METRES = 250;

    /** A crossroads has its name at its middle, which is farther from a pavement than a shop's door is. */
    private static final double JUNCTION_METRES = 35;

    private final StreetNetwork network;
    private final Piece[][] branches;
    private final double[] headings;
    private final STRtree places = new STRtree();
    private final AtomicReferenceArray<Setting> settings;
    private final AtomicReferenceArray<Optional<Landmark>> corners;

    /**
     * What an unnamed way is known by.
     *
     * @param beside the named street that it runs along
     * @param across the named street that it is a crossing of
     * @param within the named park or grounds that it lies in
     */
    public record Setting(
            @Nullable Road beside,
            @Nullable Road across,
            @Nullable Landmark within) {
        static final Setting NONE = new Setting(null, null, null);
    }

    private record Place(Landmark landmark, Geometry metres) {}

    Signposts(StreetNetwork network) {
        this.network = network;
        branches = new Piece[network.nodeCount()][];
        Arrays.fill(branches, new Piece[0]);
        headings = new double[2 * network.linkCount()];
        for (int link = 0; link < network.linkCount(); link++) {
            addBranch(network.fromNode(link), network.whole(link, true), 2 * link);
            addBranch(network.toNode(link), network.whole(link, false), 2 * link + 1);
        }
        Envelope near = network.nearBounds();
        for (Landmark landmark : network.landmarks()) {
            boolean obstacle = landmark.kind() == Landmark.Kind.WATER || landmark.kind() == Landmark.Kind.RAILWAY;
            if (landmark.name() != null
                    && !obstacle
                    && near.covers(landmark.geometry().getEnvelopeInternal())) {
                Geometry metres = network.projection().toMetres(landmark.geometry());
                places.insert(metres.getEnvelopeInternal(), new Place(landmark, metres));
            }
        }
        places.build();
        settings = new AtomicReferenceArray<>(network.linkCount());
        corners = new AtomicReferenceArray<>(network.nodeCount());
    }

    private void addBranch(int node, Piece away, int slot) {
        headings[slot] = heading(away, HEADING_METRES);
        branches[node] = Arrays.copyOf(branches[node], branches[node].length + 1);
        branches[node][branches[node].length - 1] = away;
    }

    /** The whole links that lead away from a node. The caller must not change the array. */
    public Piece[] branchesAt(int node) {
        return branches[node];
    }

    /** Degrees clockwise from north at the start of a piece. */
    public double heading(Piece piece) {
        double whole = network.length(piece.link());
        boolean fromNode = piece.from() == (piece.forward() ? 0 : whole);
        return fromNode ? headings[2 * piece.link() + (piece.forward() ? 0 : 1)] : heading(piece, HEADING_METRES);
    }

    /** Degrees clockwise from north at the end of a piece. */
    public double lastHeading(Piece piece) {
        return heading(new Piece(piece.link(), piece.to(), piece.from())) + 180;
    }

    /** Degrees clockwise from north over the first metres of a piece. */
    public double heading(Piece piece, double metres) {
        Polyline shape = network.shape(piece.link());
        double span = Math.min(metres, piece.length()) * (piece.forward() ? 1 : -1);
        return bearing(shape.pointAt(piece.from()), shape.pointAt(piece.from() + span));
    }

    /** Degrees clockwise from north, from one point in metres to another. */
    public static double bearing(Coordinate from, Coordinate to) {
        return Math.toDegrees(Math.atan2(to.x - from.x, to.y - from.y));
    }

    /** The named crossroads at which a piece starts from its node, or else the nearest named place in sight there. */
    public Optional<Landmark> cornerAt(Piece piece) {
        int node = piece.forward() ? network.fromNode(piece.link()) : network.toNode(piece.link());
        Optional<Landmark> corner = corners.get(node);
        if (corner == null) {
            corner =
                    findCorner(network.shape(piece.link()).pointAt(piece.forward() ? 0 : network.length(piece.link())));
            corners.set(node, corner);
        }
        return corner;
    }

    private Optional<Landmark> findCorner(Coordinate corner) {
        Point point = LocalProjection.PLANE.createPoint(corner);
        return placesNear(corner, JUNCTION_METRES).stream()
                .filter(place -> marksCorner(place, point))
                .min(Comparator.comparing((Place place) -> place.landmark().kind() != Landmark.Kind.JUNCTION)
                        .thenComparingDouble(place -> place.metres().distance(point))
                        .thenComparing(place -> place.landmark().id()))
                .map(Place::landmark);
    }

    /** Grounds that lie all around a corner, or run on far beyond it, do not tell it from the next one. */
    private static boolean marksCorner(Place place, Point corner) {
        double metres = place.metres().distance(corner);
        if (place.landmark().kind() == Landmark.Kind.JUNCTION) {
            return metres <= JUNCTION_METRES;
        }
        return metres <= CORNER_METRES
                && (metres > 0 || place.metres().getDimension() == 0)
                && place.metres().getEnvelopeInternal().getDiameter() <= LARGEST_CORNER_PLACE_METRES;
    }

    private List<Place> placesNear(Coordinate point, double metres) {
        Envelope box = new Envelope(point);
        box.expandBy(metres);
        List<?> found = places.query(box);
        return found.stream().map(Place.class::cast).toList();
    }

    public Setting settingOf(int link) {
        Setting setting = settings.get(link);
        if (setting == null) {
            setting = findSetting(link);
            settings.set(link, setting);
        }
        return setting;
    }

    private Setting findSetting(int link) {
        Road road = network.link(link).road();
        if (road.name() != null || road.allows(Mode.DRIVE) || road.level() == Level.TUNNEL || road.has(Trait.INDOOR)) {
            return Setting.NONE;
        }
        Road across = road.has(Trait.CROSSING) ? crossedBy(link) : null;
        Road beside = besideOf(link);
        return new Setting(beside, across, beside == null ? groundsOf(link) : null);
    }

    /** The named street that a crossing meets at one of its ends, and does not run along. */
    private @Nullable Road crossedBy(int link) {
        for (boolean forward : new boolean[] {true, false}) {
            double heading = heading(network.whole(link, forward));
            for (Piece branch : branches[forward ? network.fromNode(link) : network.toNode(link)]) {
                Road road = network.link(branch.link()).road();
                if (road.allows(Mode.DRIVE) && road.name() != null && !isParallel(heading, heading(branch))) {
                    return road;
                }
            }
        }
        return null;
    }

    /** The named street that is the nearest parallel one at most of some points along a link. */
    private @Nullable Road besideOf(int link) {
        Map<String, Integer> votes = new HashMap<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            Road street = parallelStreet(link, network.length(link) * (sample + 0.5) / SAMPLES);
            String name = street == null ? null : street.name();
            if (name != null && votes.merge(name, 1, Integer::sum) == SAMPLES_TO_AGREE) {
                return street;
            }
        }
        return null;
    }

    private @Nullable Road parallelStreet(int link, double offset) {
        Road path = network.link(link).road();
        double least = path.has(Trait.SIDEWALK) || path.has(Trait.CROSSING) ? PAVEMENT_METRES : PATH_METRES;
        Coordinate point = network.shape(link).pointAt(offset);
        double heading = headingAround(link, offset);
        Envelope box = new Envelope(point);
        box.expandBy(least);
        Road nearest = null;
        for (int other : network.linksNear(box)) {
            Road street = network.link(other).road();
            if (hasPavements(street) && street.level() == path.level()) {
                Polyline.Nearest foot = network.shape(other).nearest(point);
                if (foot.distance() < least
                        && isAbreast(other, foot, point)
                        && isParallel(heading, headingAround(other, foot.offset()))) {
                    least = foot.distance();
                    nearest = street;
                }
            }
        }
        return nearest;
    }

    /** A path that only carries on from the end of a street is not beside it. */
    private boolean isAbreast(int street, Polyline.Nearest foot, Coordinate point) {
        double toPoint = bearing(network.shape(street).pointAt(foot.offset()), point);
        return !isParallel(toPoint, headingAround(street, foot.offset()));
    }

    private static boolean hasPavements(Road road) {
        return road.allows(Mode.DRIVE)
                && !road.roadClass().startsWith("motorway")
                && (road.name() != null || !road.roadClass().equals("service"));
    }

    private double headingAround(int link, double offset) {
        Polyline shape = network.shape(link);
        return bearing(shape.pointAt(offset - HEADING_METRES / 2), shape.pointAt(offset + HEADING_METRES / 2));
    }

    private static boolean isParallel(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, 180)) <= PARALLEL_DEGREES;
    }

    /** The smallest named grounds around the middle of a link. */
    private @Nullable Landmark groundsOf(int link) {
        Coordinate middle = network.shape(link).pointAt(network.length(link) / 2);
        Point point = LocalProjection.PLANE.createPoint(middle);
        return placesNear(middle, 0).stream()
                .filter(place ->
                        place.metres().getDimension() == 2 && place.metres().intersects(point))
                .min(Comparator.comparingDouble(place -> place.metres().getArea()))
                .map(Place::landmark)
                .orElse(null);
    }
}

package org.hinan.restoration.roads;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.locationtech.jts.geom.Envelope;

/** Finds the drivable link that a position of damage lies on. A bridge or a tunnel counts like any other, since those break too. */
public final class SiteFinder {
    public static final double DEFAULT_MAX_METRES = 100;

    /** Distances are measured up to this, and a site may not be allowed more. */
    public static final double FARTHEST_METRES = 5_000;

    /** Another road that is within this much of being as near may be the one that was meant. */
    private static final double DOUBT_METRES = 10;

    private final DrivingNetwork network;
    private final StreetNetwork streets;

    /**
     * The nearest spot.
     *
     * @param metres from the position to it
     * @param doubtful whether a link that does not join this one is about as near
     */
    public record Found(Spot spot, double metres, boolean doubtful) {}

    public SiteFinder(DrivingNetwork network) {
        this.network = network;
        streets = network.streets();
    }

    /** Empty if no drivable link is within {@link #FARTHEST_METRES}. */
    public Optional<Found> nearest(Position position) {
        if (!streets.nearBounds().contains(position.toCoordinate())) {
            return Optional.empty();
        }
        List<Found> found = within(position, DEFAULT_MAX_METRES + DOUBT_METRES);
        List<Found> near = found.isEmpty() ? within(position, FARTHEST_METRES) : found;
        return near.stream()
                .findFirst()
                .map(best -> new Found(
                        best.spot(),
                        best.metres(),
                        near.stream()
                                .anyMatch(other -> other.metres() < best.metres() + DOUBT_METRES
                                        && !meet(
                                                other.spot().link(), best.spot().link()))));
    }

    /** The spot on one link. */
    public Found on(int link, Position position) {
        if (!streets.nearBounds().contains(position.toCoordinate())) {
            return new Found(
                    new Spot(link, 0), Wgs84.roughMetres(position, streets.positionOf(new Spot(link, 0))), false);
        }
        Polyline.Nearest nearest =
                streets.shape(link).nearest(streets.projection().toMetres(position));
        return new Found(new Spot(link, nearest.offset()), nearest.distance(), false);
    }

    private List<Found> within(Position position, double metres) {
        Envelope box = new Envelope(streets.projection().toMetres(position));
        box.expandBy(metres);
        return IntStream.of(streets.linksNear(box))
                .filter(link -> network.roadOf(link).isPresent())
                .mapToObj(link -> on(link, position))
                .filter(found -> found.metres() <= metres)
                .sorted(Comparator.comparingDouble(Found::metres))
                .toList();
    }

    private boolean meet(int one, int other) {
        return IntStream.of(streets.fromNode(one), streets.toNode(one))
                .anyMatch(node -> node == streets.fromNode(other) || node == streets.toNode(other));
    }
}

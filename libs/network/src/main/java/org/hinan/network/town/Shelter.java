package org.hinan.network.town;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A place to evacuate to.
 *
 * @param grounds its outline, where known; reaching any way into it counts as arriving
 * @param capacity persons, or null if unknown
 * @param hazards those it is fit for, or null if the source has no marks at all, in which case it counts as fit
 * @param assumed the fields that were estimated or defaulted; {@link #ESTIMATED} means the shelter itself
 * @param welfare whether it is kept for people with needs
 */
public record Shelter(
        String id,
        String name,
        Position position,
        @Nullable Geometry grounds,
        @Nullable Integer capacity,
        Kind kind,
        Status status,
        @Nullable Set<Hazard> hazards,
        List<String> assumed,
        boolean welfare,
        @Nullable String address,
        @Nullable String phone) {

    /** In {@code assumed}: nobody designated this place, it was picked from the map. */
    public static final String ESTIMATED = "shelter";

    /** Two lists may put one shelter this far apart, as at its gate and at its middle. */
    static final double SAME_PLACE_METRES = 50;

    /** The part that a shelter plays in an evacuation. */
    public enum Kind {
        TEMPORARY,
        WIDE_AREA,
        SHELTER
    }

    /** Whether a shelter takes people now, from the least strict to the most. */
    public enum Status {
        OPEN,
        FULL,
        CLOSED
    }

    /** A shelter for everyone, with no address or telephone. */
    public Shelter(
            String id,
            String name,
            Position position,
            @Nullable Geometry grounds,
            @Nullable Integer capacity,
            Kind kind,
            Status status,
            @Nullable Set<Hazard> hazards,
            List<String> assumed) {
        this(id, name, position, grounds, capacity, kind, status, hazards, assumed, false, null, null);
    }

    /** Whether something at a place, with this shelter's id or name, is this shelter. */
    public boolean isAt(Position place) {
        return Wgs84.roughMetres(place, position) <= SAME_PLACE_METRES;
    }

    public boolean fitFor(Hazard hazard) {
        return hazards == null || hazards.contains(hazard);
    }

    /** Whether people may be sent here to escape a hazard. */
    public boolean takesPeople(Hazard hazard) {
        return status == Status.OPEN && fitFor(hazard);
    }

    /** Whether a party may be sent here, given whether it needs a welfare shelter. */
    public boolean admits(boolean needs) {
        return needs || !welfare;
    }

    public Shelter withId(String newId) {
        return new Shelter(
                newId, name, position, grounds, capacity, kind, status, hazards, assumed, welfare, address, phone);
    }

    /** The shelter with a capacity that nobody has stated, marked as assumed. */
    public Shelter withEstimatedCapacity(int persons) {
        List<String> nowAssumed =
                Stream.concat(assumed.stream(), Stream.of("capacity")).toList();
        return new Shelter(
                id, name, position, grounds, persons, kind, status, hazards, nowAssumed, welfare, address, phone);
    }

    /** The shelter with a status and a capacity that staff have reported. A null leaves that field as it is. */
    public Shelter reported(@Nullable Status newStatus, @Nullable Integer newCapacity) {
        List<String> stillAssumed = assumed.stream()
                .filter(field -> !(field.equals("status") && newStatus != null))
                .filter(field -> !(field.equals("capacity") && newCapacity != null))
                .toList();
        return new Shelter(
                id,
                name,
                position,
                grounds,
                newCapacity == null ? capacity : newCapacity,
                kind,
                newStatus == null ? status : newStatus,
                hazards,
                stillAssumed,
                welfare,
                address,
                phone);
    }

    public boolean estimated() {
        return assumed.contains(ESTIMATED);
    }
}

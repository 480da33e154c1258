package org.hinan.shelter.layers;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hinan.formats.values.Texts;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * What staff say of a shelter, and what a planner corrects. A field that is left out stays as it is. Any but the status, the
 * occupancy and the capacity needs the role planner.
 *
 * @param status full turns newcomers away, and closed also redirects those who hold a place
 * @param occupancy the persons inside now; it replaces the figure before
 * @param capacity the persons that it can take in all
 * @param name as residents know it
 * @param lon degrees; given together with lat
 * @param lat degrees; given together with lon
 * @param kind the part that it plays in an evacuation
 * @param hazards all those that it is fit for
 * @param welfare true if it is kept for people with needs
 * @param address empty text removes it
 * @param phone empty text removes it
 */
public record ShelterReport(
        Shelter.@Nullable Status status,
        @Nullable Integer occupancy,
        @Nullable Integer capacity,
        @Nullable String name,
        @Nullable Double lon,
        @Nullable Double lat,
        Shelter.@Nullable Kind kind,
        @Nullable List<Hazard> hazards,
        @Nullable Boolean welfare,
        @Nullable String address,
        @Nullable String phone) {
    private static final int MAX_PERSONS = 10_000_000;

    public ShelterReport {
        if (Stream.of(status, occupancy, capacity, name, lon, lat, kind, hazards, welfare, address, phone)
                .allMatch(Objects::isNull)) {
            throw new BadInputException(
                    "The report is empty. Give 'status', 'occupancy', 'capacity' or a field to correct.");
        }
        Check.range("occupancy", occupancy, 0, MAX_PERSONS);
        Check.range("capacity", capacity, 0, MAX_PERSONS);
        Check.text("name", name, Texts.MAX_NAME_LENGTH);
        Check.text("address", address == null || address.isBlank() ? null : address, Texts.MAX_NAME_LENGTH);
        Check.text("phone", phone == null || phone.isBlank() ? null : phone, Texts.MAX_NAME_LENGTH);
        if ((lon == null) != (lat == null)) {
            throw new BadInputException("To move a shelter, give both 'lon' and 'lat'.");
        }
        positionOf(lon, lat);
    }

    /** Refuses degrees that are no position. */
    private static @Nullable Position positionOf(@Nullable Double lon, @Nullable Double lat) {
        return lon == null || lat == null ? null : new Position(lon, lat);
    }

    /** Whether it changes what the shelter is, and not just how it stands now. */
    public boolean corrects() {
        return Stream.of(name, lon, kind, hazards, welfare, address, phone).anyMatch(Objects::nonNull);
    }

    /** Whether it is more than a count, and so changes the shelters layer. */
    public boolean changesLayer() {
        return status != null || capacity != null || corrects();
    }

    /** What is stated is no longer assumed. A shelter that moves off its grounds loses them. */
    Shelter applyTo(Shelter shelter) {
        Position position = requireNonNullElse(positionOf(lon, lat), shelter.position());
        Geometry grounds = shelter.grounds();
        boolean onGrounds = grounds != null && (lon == null || grounds.intersects(position.toPoint()));
        List<String> stillAssumed = shelter.assumed().stream()
                .filter(field -> switch (field) {
                    case "name" -> name == null;
                    case "kind" -> kind == null;
                    case "hazards" -> hazards == null;
                    default -> true;
                })
                .toList();
        return new Shelter(
                        shelter.id(),
                        requireNonNullElse(Texts.clean(name), shelter.name()),
                        position,
                        onGrounds ? grounds : null,
                        shelter.capacity(),
                        requireNonNullElse(kind, shelter.kind()),
                        shelter.status(),
                        hazards == null ? shelter.hazards() : new TreeSet<>(hazards),
                        stillAssumed,
                        requireNonNullElse(welfare, shelter.welfare()),
                        address == null ? shelter.address() : Texts.clean(address),
                        phone == null ? shelter.phone() : Texts.clean(phone))
                .reported(status, capacity);
    }
}

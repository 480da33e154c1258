package org.hinan.shelter.layers;

import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Shelter;
import org.hinan.platform.json.Round;
import org.jspecify.annotations.Nullable;

/**
 * A place to evacuate to.
 *
 * @param capacity persons, or null if unknown
 * @param occupancy persons inside: the last count by staff, and the arrivals that phones have reported since
 * @param hazards those that it is fit for; all of them, and assumed, if its source had no marks
 * @param assumed the fields that were estimated or defaulted; "shelter" means that nobody designated this place
 * @param welfare true if it is kept for people with needs
 * @param address as its file gives it
 * @param phone as its file gives it
 */
public record ShelterProperties(
        String id,
        String name,
        double lon,
        double lat,
        @Nullable Integer capacity,
        int occupancy,
        Shelter.Kind kind,
        Shelter.Status status,
        List<Hazard> hazards,
        List<String> assumed,
        boolean welfare,
        @Nullable String address,
        @Nullable String phone) {

    static ShelterProperties of(Shelter shelter, int occupancy) {
        return new ShelterProperties(
                shelter.id(),
                shelter.name(),
                Round.degrees(shelter.position().lon()),
                Round.degrees(shelter.position().lat()),
                shelter.capacity(),
                occupancy,
                shelter.kind(),
                shelter.status(),
                Stream.of(Hazard.values()).filter(shelter::fitFor).toList(),
                shelter.assumed(),
                shelter.welfare(),
                shelter.address(),
                shelter.phone());
    }
}

package org.hinan.shelter.ledger;

import org.hinan.network.geo.Position;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;

/**
 * The live figures of one shelter.
 *
 * @param shelter the id that the shelter had when the tally was opened or the shelter last corrected, as are the name and the position
 * @param occupancy persons inside
 * @param held places under holds that have not expired
 * @param status as staff reported it, if they have
 * @param capacity as staff reported it, if they have
 */
public record Tally(
        String id,
        String shelter,
        String name,
        Position position,
        int occupancy,
        int held,
        Shelter.@Nullable Status status,
        @Nullable Integer capacity) {

    Tally plus(int arrived, int newlyHeld) {
        return new Tally(id, shelter, name, position, occupancy + arrived, held + newlyHeld, status, capacity);
    }

    Tally at(Shelter place) {
        return new Tally(id, place.id(), place.name(), place.position(), occupancy, held, status, capacity);
    }

    Tally unreported() {
        return new Tally(id, shelter, name, position, occupancy, held, null, null);
    }

    boolean isBlank() {
        return status == null && capacity == null && occupancy == 0 && held == 0;
    }

    /** A shelter from a new file, with what staff have reported. Of the two statuses, the stricter holds. */
    public Shelter appliedTo(Shelter imported) {
        return imported.reported(status != null && status.compareTo(imported.status()) >= 0 ? status : null, capacity);
    }
}

package org.hinan.shelter.guide;

import org.hinan.network.town.Shelter;
import org.hinan.shelter.ledger.Places;
import org.hinan.shelter.ledger.Tallies;
import org.hinan.shelter.ledger.Tally;
import org.jspecify.annotations.Nullable;

/** The room left in each shelter: its capacity under the published plan, less its occupancy and its unexpired holds. */
public record Rooms(Terms plan, Tallies tallies) {

    /** Null if unknown. */
    public @Nullable Integer capacity(Shelter shelter) {
        return new Places(tallies, plan.capacityFactor(), plan.defaultCapacity()).capacity(shelter);
    }

    /** Null if the capacity is unknown. */
    public @Nullable Integer left(Shelter shelter) {
        Tally tally = tallies.of(shelter);
        // The tally can be newer than the snapshot that the shelter came from.
        if (shelter.status() != Shelter.Status.OPEN
                || (tally != null && tally.status() != null && tally.status() != Shelter.Status.OPEN)) {
            return 0;
        }
        Integer capacity = capacity(shelter);
        if (capacity == null || tally == null) {
            return capacity;
        }
        return Math.max(0, capacity - tally.occupancy() - tally.held());
    }

    /** Whether a whole party can go there, as far as anyone knows. */
    public boolean fits(Shelter shelter, int persons) {
        Integer left = left(shelter);
        return left == null || left >= persons;
    }
}

package org.hinan.shelter.layers;

import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;

/**
 * What staff say of a shelter. A field that is left out stays as it is.
 *
 * @param status full turns newcomers away, and closed also redirects those who hold a place
 * @param occupancy the persons inside now; it replaces the figure before
 * @param capacity the persons that it can take in all
 */
public record ShelterReport(
        Shelter.@Nullable Status status,
        @Nullable Integer occupancy,
        @Nullable Integer capacity) {
    private static final int MAX_PERSONS = 10_000_000;

    public ShelterReport {
        if (status == null && occupancy == null && capacity == null) {
            throw new BadInputException("The report is empty. Give 'status', 'occupancy' or 'capacity'.");
        }
        Check.range("occupancy", occupancy, 0, MAX_PERSONS);
        Check.range("capacity", capacity, 0, MAX_PERSONS);
    }
}

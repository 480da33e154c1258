package org.hinan.shelter.ledger;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hinan.network.town.Shelter;
import org.hinan.platform.problem.ApiException;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for a shelter's room, which plans, simulations and phones share.
 *
 * @param capacityFactor multiplies every capacity but those that staff have reported
 * @param defaultCapacity persons, for a shelter whose capacity is unknown
 */
public record Places(
        Tallies tallies, double capacityFactor, @Nullable Integer defaultCapacity) {

    private static final int NAMES_SHOWN = 5;

    /** The persons that a shelter holds when full, or null if that is unknown. */
    public @Nullable Integer capacity(Shelter shelter) {
        Tally tally = tallies.of(shelter);
        if (tally != null && tally.capacity() != null) {
            return tally.capacity();
        }
        Integer stated = shelter.capacity() != null ? shelter.capacity() : defaultCapacity;
        // The margin keeps 100 × 0.29 from rounding down to 28.
        return stated == null ? null : (int) (stated * capacityFactor + 1e-6);
    }

    /** Each shelter's capacity, or a 422 that names those whose capacity is unknown. */
    public int[] capacities(List<Shelter> shelters) {
        List<String> unknown = shelters.stream()
                .filter(shelter -> capacity(shelter) == null)
                .map(shelter -> "'%s' (%s)".formatted(shelter.name(), shelter.id()))
                .toList();
        if (!unknown.isEmpty()) {
            throw ApiException.unprocessable(
                    "The capacity of %s%s is unknown. Give 'defaultCapacity', or estimate capacities first."
                            .formatted(
                                    String.join(", ", unknown.subList(0, Math.min(unknown.size(), NAMES_SHOWN))),
                                    unknown.size() > NAMES_SHOWN
                                            ? " and " + (unknown.size() - NAMES_SHOWN) + " more"
                                            : ""));
        }
        return shelters.stream()
                .mapToInt(shelter -> requireNonNull(capacity(shelter)))
                .toArray();
    }

    /** As {@link #capacities}, less the persons inside. Holds are not taken off, since a plan deals those out again. */
    public int[] free(List<Shelter> shelters) {
        int[] places = capacities(shelters);
        for (int index = 0; index < places.length; index++) {
            places[index] = Math.max(0, places[index] - tallies.occupancy(shelters.get(index)));
        }
        return places;
    }
}

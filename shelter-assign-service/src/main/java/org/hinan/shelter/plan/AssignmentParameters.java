package org.hinan.shelter.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.hinan.network.town.Shelter;
import org.hinan.platform.problem.ApiException;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that a plan was made with, defaults filled in.
 *
 * @param people whom it placed
 * @param distance how greedy predicted times
 * @param capacityFactor multiplied every capacity
 * @param defaultCapacity persons, for a shelter whose capacity is unknown
 * @param riskPenalty the seconds of walking that one unit of risk was worth
 * @param keepWithin metres within which nobody was sent away
 * @param timeLimit seconds
 */
public record AssignmentParameters(
        AssignmentRequest.People people,
        AssignmentRequest.Distance distance,
        double capacityFactor,
        @Nullable Integer defaultCapacity,
        double riskPenalty,
        @Nullable Double keepWithin,
        long seed,
        double timeLimit) {

    private static final int NAMES_SHOWN = 5;

    /** Each shelter's places, or a 422 that names those whose capacity is unknown. */
    int[] capacitiesOf(List<Shelter> shelters) {
        return capacitiesOf(shelters, capacityFactor, defaultCapacity);
    }

    /** The same under other parameters. */
    public static int[] capacitiesOf(List<Shelter> shelters, double capacityFactor, @Nullable Integer defaultCapacity) {
        List<String> unknown = shelters.stream()
                .filter(shelter -> shelter.capacity() == null && defaultCapacity == null)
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
        // The margin keeps 100 × 0.29 from rounding down to 28.
        return shelters.stream()
                .mapToInt(shelter ->
                        (int) (requireNonNullElse(shelter.capacity(), defaultCapacity) * capacityFactor + 1e-6))
                .toArray();
    }
}

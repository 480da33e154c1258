package org.hinan.shelter.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.hinan.network.task.Check;
import org.hinan.network.town.Shelter;
import org.hinan.platform.problem.ApiException;
import org.hinan.shelter.crowd.SpeedModel;
import org.jspecify.annotations.Nullable;

/** The parameters that a crowd was simulated with, defaults filled in. */
record CrowdParameters(
        double capacityFactor,
        @Nullable Integer defaultCapacity,
        SpeedModel speedModel,
        double speedFactor,
        double speedSpread,
        long seed,
        double timeLimit) {

    /** Refuses a request whose values are out of range. */
    static void check(
            @Nullable Double capacityFactor,
            @Nullable Integer defaultCapacity,
            @Nullable Double speedFactor,
            @Nullable Double speedSpread,
            @Nullable Double timeLimit) {
        Check.positive("capacityFactor", capacityFactor, 1000);
        Check.range("defaultCapacity", defaultCapacity, 0, 10_000_000);
        Check.range("speedFactor", speedFactor, 0.1, 10);
        Check.range("speedSpread", speedSpread, 0, 0.4);
        Check.positive("timeLimit", timeLimit, 3_600);
    }

    /** Each shelter's places, just as a plan counts them, or a 422 that names those whose capacity is unknown. */
    int[] capacitiesOf(List<Shelter> shelters) {
        return capacitiesOf(shelters, capacityFactor);
    }

    int[] capacitiesOf(List<Shelter> shelters, double factor) {
        List<Shelter> unknown = shelters.stream()
                .filter(shelter -> shelter.capacity() == null && defaultCapacity == null)
                .toList();
        if (!unknown.isEmpty()) {
            throw ApiException.unprocessable(
                    "The capacity of '%s' (%s)%s is unknown. Give 'defaultCapacity', or estimate capacities first."
                            .formatted(
                                    unknown.get(0).name(),
                                    unknown.get(0).id(),
                                    unknown.size() > 1 ? " and " + (unknown.size() - 1) + " more" : ""));
        }
        // The margin keeps 100 × 0.29 from rounding down to 28.
        return shelters.stream()
                .mapToInt(shelter -> (int) (requireNonNullElse(shelter.capacity(), defaultCapacity) * factor + 1e-6))
                .toArray();
    }
}

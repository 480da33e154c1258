package org.hinan.shelter.plan;

import static java.util.Objects.requireNonNullElse;

import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.shelter.seating.SeatingMethod;
import org.jspecify.annotations.Nullable;

/**
 * How to assign people to shelters.
 *
 * @param method greedy by default
 * @param distance how greedy predicts times: by network, the default, or by straight line as the paper does
 * @param capacityFactor multiplies every capacity; 1 by default
 * @param defaultCapacity persons, for a shelter whose capacity is unknown
 * @param riskPenalty the seconds of walking that one unit of risk is worth; 0 by default
 * @param seed for methods that draw random numbers; 0 by default
 * @param timeLimit seconds for choosing shelters, once the times are known; 120 by default
 */
public record AssignmentRequest(
        @Nullable SeatingMethod method,
        @Nullable Distance distance,
        @Nullable Double capacityFactor,
        @Nullable Integer defaultCapacity,
        @Nullable Double riskPenalty,
        @Nullable Long seed,
        @Nullable Double timeLimit) {

    /** A way to predict walking times. */
    public enum Distance {
        NETWORK,
        STRAIGHT
    }

    public AssignmentRequest {
        if (distance == Distance.STRAIGHT && method != null && method != SeatingMethod.GREEDY) {
            throw new BadInputException("'distance': 'straight' is for the method greedy alone.");
        }
        Check.positive("timeLimit", timeLimit, 3_600);
        Check.positive("capacityFactor", capacityFactor, 1000);
        Check.range("defaultCapacity", defaultCapacity, 0, 10_000_000);
        Check.range("riskPenalty", riskPenalty, 0, 100_000);
    }

    AssignmentParameters withDefaults() {
        return new AssignmentParameters(
                requireNonNullElse(distance, Distance.NETWORK),
                requireNonNullElse(capacityFactor, 1.0),
                defaultCapacity,
                requireNonNullElse(riskPenalty, 0.0),
                requireNonNullElse(seed, 0L),
                requireNonNullElse(timeLimit, 120.0));
    }
}

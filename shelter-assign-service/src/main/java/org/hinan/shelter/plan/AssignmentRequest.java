package org.hinan.shelter.plan;

import static java.util.Objects.requireNonNullElse;

import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;

/**
 * How to assign people to shelters.
 *
 * @param method congestion-aware by default
 * @param people the area's people layer, by default, or the registered evacuees who are still on their way
 * @param distance how greedy predicts times: by network, the default, or by straight line as the paper does
 * @param capacityFactor multiplies every capacity; 1 by default
 * @param defaultCapacity persons, for a shelter whose capacity is unknown
 * @param riskPenalty the seconds of walking that one unit of risk is worth; 0 by default
 * @param keepWithin for congestion-aware: whoever has a walk of at most so many metres to a shelter is not sent away
 * @param seed for methods that draw random numbers; 0 by default
 * @param timeLimit seconds for choosing shelters, once the times are known; 120 by default
 */
public record AssignmentRequest(
        @Nullable PlanMethod method,
        @Nullable People people,
        @Nullable Distance distance,
        @Nullable Double capacityFactor,
        @Nullable Integer defaultCapacity,
        @Nullable Double riskPenalty,
        @Nullable Double keepWithin,
        @Nullable Long seed,
        @Nullable Double timeLimit) {
    /** A way to predict walking times. */
    public enum Distance {
        NETWORK,
        STRAIGHT
    }

    /** Whom a plan is for. */
    public enum People {
        LAYER,
        REGISTERED
    }

    public AssignmentRequest {
        if (distance == Distance.STRAIGHT && method != PlanMethod.GREEDY) {
            throw new BadInputException(
                    "'distance': 'straight' is for the method greedy alone. Add \"method\": \"greedy\".");
        }
        if (keepWithin != null && method != null && method != PlanMethod.CONGESTION_AWARE) {
            throw new BadInputException("'keepWithin' is for the method congestion-aware alone.");
        }
        Check.positive("timeLimit", timeLimit, 3_600);
        Check.positive("capacityFactor", capacityFactor, 1000);
        Check.range("defaultCapacity", defaultCapacity, 0, 10_000_000);
        Check.range("riskPenalty", riskPenalty, 0, 100_000);
        Check.range("keepWithin", keepWithin, 0, 100_000);
    }

    PlanMethod chosenMethod() {
        return requireNonNullElse(method, PlanMethod.CONGESTION_AWARE);
    }

    AssignmentParameters withDefaults() {
        return new AssignmentParameters(
                requireNonNullElse(people, People.LAYER),
                requireNonNullElse(distance, Distance.NETWORK),
                requireNonNullElse(capacityFactor, 1.0),
                defaultCapacity,
                requireNonNullElse(riskPenalty, 0.0),
                keepWithin,
                requireNonNullElse(seed, 0L),
                requireNonNullElse(timeLimit, 120.0));
    }
}

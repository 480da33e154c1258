package org.hinan.shelter.plan;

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
        double timeLimit) {}

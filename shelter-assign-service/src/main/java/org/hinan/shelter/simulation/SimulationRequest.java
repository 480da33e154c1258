package org.hinan.shelter.simulation;

import static java.util.Objects.requireNonNullElse;

import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.plan.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * An evacuation to simulate.
 *
 * @param strategy plan if an assignment is given, and otherwise nearest
 * @param assignment the id of a plan of this area
 * @param compliance the share of parties that follow the plan; 1 by default
 * @param capacityFactor multiplies every capacity; the plan's by default, or else 1
 * @param defaultCapacity persons, for a shelter whose capacity is unknown; the plan's by default
 * @param speedModel how a crowd slows a walker: the paper's bands by default, or weidmann
 * @param speedFactor multiplies every free walking speed; 1 by default
 * @param speedSpread the standard deviation of a random factor on each party's free speed; 0 by default
 * @param seed for who follows the plan, random choices and the spread of speeds; 0 by default
 * @param timeLimit seconds of computing, after which the job fails; 120 by default
 */
record SimulationRequest(
        @Nullable Behaviour strategy,
        @Nullable String assignment,
        @Nullable Double compliance,
        @Nullable Double capacityFactor,
        @Nullable Integer defaultCapacity,
        @Nullable SpeedModel speedModel,
        @Nullable Double speedFactor,
        @Nullable Double speedSpread,
        @Nullable Long seed,
        @Nullable Double timeLimit) {

    /** Where people head first. */
    enum Behaviour {
        NEAREST,
        RANDOM,
        PLAN
    }

    SimulationRequest {
        if (strategy == Behaviour.PLAN && assignment == null) {
            throw new BadInputException(
                    "'strategy': 'plan' needs 'assignment'. Give the id of a plan, which POST to assignments makes.");
        }
        Check.text("assignment", assignment, 64);
        Check.range("compliance", compliance, 0, 1);
        CrowdParameters.check(capacityFactor, defaultCapacity, speedFactor, speedSpread, timeLimit);
    }

    Behaviour behaviour() {
        return requireNonNullElse(strategy, assignment == null ? Behaviour.NEAREST : Behaviour.PLAN);
    }

    CrowdParameters withDefaults(@Nullable Assignment plan) {
        return new CrowdParameters(
                requireNonNullElse(
                        capacityFactor, plan == null ? 1 : plan.parameters().capacityFactor()),
                defaultCapacity == null && plan != null ? plan.parameters().defaultCapacity() : defaultCapacity,
                requireNonNullElse(speedModel, SpeedModel.BANDS),
                requireNonNullElse(speedFactor, 1.0),
                requireNonNullElse(speedSpread, 0.0),
                requireNonNullElse(seed, 0L),
                requireNonNullElse(timeLimit, 120.0));
    }
}

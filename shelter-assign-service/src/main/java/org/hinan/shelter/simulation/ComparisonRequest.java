package org.hinan.shelter.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hinan.network.task.Check;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.plan.AssignmentRequest;
import org.hinan.shelter.plan.PlanMethod;
import org.jspecify.annotations.Nullable;

/**
 * Which methods to compare, and on what crowd.
 *
 * @param methods all by default; nearest is always run, since the others are held against it
 * @param compliances the shares of parties that follow each plan; 1, 0.8, 0.6, 0.4 and 0.2 by default
 * @param capacityFactor multiplies every capacity; 1 by default
 * @param defaultCapacity persons, for a shelter whose capacity is unknown
 * @param riskPenalty for the plans, the seconds of walking that one unit of risk is worth; 0 by default
 * @param speedModel how a crowd slows a walker in the simulations: the paper's bands by default, or weidmann
 * @param speedFactor multiplies every free walking speed, unknown to the plans; 1 by default
 * @param speedSpread the standard deviation of a random factor on each party's free speed, unknown to the plans; 0 by default
 * @param seed 0 by default
 * @param timeLimit seconds of computing for each plan and each simulation; 120 by default
 */
record ComparisonRequest(
        @Nullable List<ComparedMethod> methods,
        @Nullable List<Double> compliances,
        @Nullable Double capacityFactor,
        @Nullable Integer defaultCapacity,
        @Nullable Double riskPenalty,
        @Nullable SpeedModel speedModel,
        @Nullable Double speedFactor,
        @Nullable Double speedSpread,
        @Nullable Long seed,
        @Nullable Double timeLimit) {

    private static final List<Double> PAPERS_COMPLIANCES = List.of(1.0, 0.8, 0.6, 0.4, 0.2);

    ComparisonRequest {
        Check.size("methods", methods, 1, ComparedMethod.values().length);
        Check.size("compliances", compliances, 1, 11);
        for (int index = 0; compliances != null && index < compliances.size(); index++) {
            Check.range("compliances[" + index + "]", compliances.get(index), 0, 1);
        }
        Check.range("riskPenalty", riskPenalty, 0, 100_000);
        CrowdParameters.check(capacityFactor, defaultCapacity, speedFactor, speedSpread, timeLimit);
    }

    /** In the order of the table, so nearest comes first. */
    Set<ComparedMethod> chosenMethods() {
        Set<ComparedMethod> chosen = EnumSet.of(ComparedMethod.NEAREST);
        chosen.addAll(requireNonNullElse(methods, List.of(ComparedMethod.values())));
        return chosen;
    }

    List<Double> chosenCompliances() {
        return requireNonNullElse(compliances, PAPERS_COMPLIANCES).stream()
                .distinct()
                .toList();
    }

    /** What to ask of the planner for a method, if it is one that plans. */
    Optional<AssignmentRequest> planFor(ComparedMethod method) {
        return switch (method) {
            case NEAREST, RANDOM -> Optional.empty();
            case GREEDY_STRAIGHT -> plan(PlanMethod.GREEDY, AssignmentRequest.Distance.STRAIGHT);
            case GREEDY -> plan(PlanMethod.GREEDY, null);
            case OPTIMAL -> plan(PlanMethod.OPTIMAL, null);
            case FAIR -> plan(PlanMethod.FAIR, null);
            case CONGESTION_AWARE -> plan(PlanMethod.CONGESTION_AWARE, null);
        };
    }

    private Optional<AssignmentRequest> plan(PlanMethod method, AssignmentRequest.@Nullable Distance distance) {
        return Optional.of(new AssignmentRequest(
                method, null, distance, capacityFactor, defaultCapacity, riskPenalty, null, seed, timeLimit));
    }

    CrowdParameters withDefaults() {
        return new SimulationRequest(
                        null,
                        null,
                        null,
                        capacityFactor,
                        defaultCapacity,
                        speedModel,
                        speedFactor,
                        speedSpread,
                        seed,
                        timeLimit)
                .withDefaults(null);
    }
}

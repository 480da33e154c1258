package org.hinan.shelter.districtplan;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hinan.platform.job.Solved;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Basis;
import org.jspecify.annotations.Nullable;

/**
 * The trade-off between walking and crowding, as plans to choose from.
 *
 * @param id null for a solver's answer, which is not stored
 * @param count the valid plans, in decimal; null if they were not counted
 * @param optimal true only when the front is proved to be the exact and whole one
 * @param front the plans that no other beats on both distance and deviation, shortest first
 * @param knee the index of the plan on the front at which more walking starts to buy less balance; null if there is no plan
 * @param samples valid plans, each drawn uniformly and on its own
 * @param ownPlan how the plan that was given fares
 * @param causes why no plan is valid; empty if one is
 * @param remedies limits that would admit a plan, if none is valid
 * @param survey what was measured on the area; null for a solver's answer
 * @param basis null for a solver's answer
 * @param stale true once the area's roads or districts have been imported again
 */
public record DistrictPlan(
        @Nullable String id,
        DistrictMethod method,
        @Nullable String count,
        boolean optimal,
        List<ScoredPlan> front,
        @Nullable Integer knee,
        List<ScoredPlan> samples,
        @Nullable OwnPlanVerdict ownPlan,
        List<PlanFault> causes,
        List<LooserLimits> remedies,
        DistrictParameters parameters,
        @Nullable AreaSurvey survey,
        @Nullable Basis basis,
        boolean stale,
        List<String> assumptions,
        List<String> warnings,
        Instant createdAt)
        implements Solved {

    /** A solver's answer as an area's plan, under a new id. */
    DistrictPlan on(Basis where, AreaSurvey measured, List<String> assumed, List<String> cautions) {
        return new DistrictPlan(
                UUID.randomUUID().toString(),
                method,
                count,
                optimal,
                front,
                knee,
                samples,
                ownPlan,
                causes,
                remedies,
                parameters,
                measured,
                where,
                false,
                assumed,
                Stream.concat(warnings.stream(), cautions.stream()).toList(),
                createdAt);
    }

    /** What whoever publishes one plan of the front should know. */
    public List<String> cautionsFor(int index) {
        List<String> cautions = new ArrayList<>();
        if (stale) {
            cautions.add(
                    "The roads or the districts have been imported again since the plan was made. Phones follow its old borders.");
        }
        if (method == DistrictMethod.PSO) {
            cautions.add("The plan comes from pso, which applies no limit to walks or loads.");
        }
        if (front.get(index).highestLoadRatio() > 1) {
            cautions.add("If everyone comes, one shelter gets %.2f times its capacity."
                    .formatted(front.get(index).highestLoadRatio()));
        }
        return cautions;
    }

    /** One plan of the front, or a refusal that names the field which gave the index. */
    public ScoredPlan at(String field, int index) {
        if (index < 0 || index >= front.size()) {
            throw ApiException.unprocessable(
                    front.isEmpty()
                            ? "District plan '%s' has no plan on its front. Its 'causes' and 'warnings' say why."
                                    .formatted(id)
                            : "'%s' is %d. The front has the plans 0 to %d.".formatted(field, index, front.size() - 1));
        }
        return front.get(index);
    }
}

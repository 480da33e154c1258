package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stored district plan, in brief.
 *
 * @param count the valid plans, in decimal; null if they were not counted
 * @param plans how many are on the front
 */
record DistrictPlanSummary(
        String id,
        String scenario,
        DistrictMethod method,
        @Nullable String count,
        boolean optimal,
        int plans,
        @Nullable Double maxDistance,
        @Nullable Double maxLoadRatio,
        Instant createdAt) {

    static DistrictPlanSummary of(DistrictPlan plan) {
        return new DistrictPlanSummary(
                requireNonNull(plan.id()),
                requireNonNull(plan.basis()).scenario(),
                plan.method(),
                plan.count(),
                plan.optimal(),
                plan.front().size(),
                plan.parameters().maxDistance(),
                plan.parameters().maxLoadRatio(),
                plan.createdAt());
    }
}

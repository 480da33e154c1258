package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;

/**
 * How to give each of an area's districts a shelter.
 *
 * @param method enumerate by default
 * @param maxDistance metres from a district to its shelter; by default a quarter more than the least that admits a plan
 * @param maxLoadRatio a shelter's persons ÷ capacity; by default a tenth more than the least that admits a plan, and at least 1
 * @param pins districts' ids, each with the id of the shelter that it must have
 * @param forbid pairs that no plan may use
 * @param ownPlan a shelter for every planned district, such as today's plan, to be scored and placed against the front
 * @param samples how many valid plans to draw uniformly; none by default
 * @param particles for pso; 500 by default
 * @param updates for pso; 100 by default
 * @param shareDistricts lets the walks to a district's several shelters enter it without crossing it, so that all can be used
 * @param capacityFactor multiplies every capacity; 1 by default
 * @param defaultCapacity persons, for a shelter whose capacity is unknown
 * @param riskPenalty the seconds of walking that one unit of risk is worth when a walk is chosen; 0 by default
 * @param seed 0 by default
 * @param timeLimit seconds for the search, once the walks are measured; 120 by default
 */
record DistrictPlanRequest(
        @Nullable DistrictMethod method,
        @Nullable Double maxDistance,
        @Nullable Double maxLoadRatio,
        @Nullable Map<String, String> pins,
        @Nullable List<DistrictPair> forbid,
        @Nullable Map<String, String> ownPlan,
        @Nullable Integer samples,
        @Nullable Integer particles,
        @Nullable Integer updates,
        @Nullable Boolean shareDistricts,
        @Nullable Double capacityFactor,
        @Nullable Integer defaultCapacity,
        @Nullable Double riskPenalty,
        @Nullable Long seed,
        @Nullable Double timeLimit)
        implements Wishes {

    DistrictPlanRequest {
        Wishes.checkLimits(maxDistance, maxLoadRatio, samples);
        Wishes.checkSearch(method, particles, updates, timeLimit);
        Check.positive("capacityFactor", capacityFactor, 1000);
        Check.range("defaultCapacity", defaultCapacity, 0, 10_000_000);
        Check.range("riskPenalty", riskPenalty, 0, 100_000);
    }

    SurveyParameters surveyParameters() {
        return new SurveyParameters(
                requireNonNullElse(shareDistricts, false),
                requireNonNullElse(capacityFactor, 1.0),
                defaultCapacity,
                requireNonNullElse(riskPenalty, 0.0));
    }
}

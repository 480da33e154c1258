package org.hinan.shelter.districtplan;

import org.jspecify.annotations.Nullable;

/**
 * How an area's capacities and walks were measured, defaults filled in.
 *
 * @param shareDistricts whether the walks to a district's several shelters could enter it without crossing it
 * @param capacityFactor multiplied every capacity
 * @param defaultCapacity persons, for a shelter whose capacity is unknown
 * @param riskPenalty the seconds of walking that one unit of risk was worth
 */
public record SurveyParameters(
        boolean shareDistricts,
        double capacityFactor,
        @Nullable Integer defaultCapacity,
        double riskPenalty) {}

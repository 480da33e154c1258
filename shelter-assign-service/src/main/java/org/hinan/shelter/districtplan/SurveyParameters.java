package org.hinan.shelter.districtplan;

import java.util.List;
import org.hinan.network.town.Shelter;
import org.hinan.shelter.plan.AssignmentParameters;
import org.jspecify.annotations.Nullable;

/** How an area's capacities and walks were measured, defaults filled in. */
public record SurveyParameters(
        boolean shareDistricts,
        double capacityFactor,
        @Nullable Integer defaultCapacity,
        double riskPenalty) {
    int[] capacitiesOf(List<Shelter> shelters) {
        return AssignmentParameters.capacitiesOf(shelters, capacityFactor, defaultCapacity);
    }
}

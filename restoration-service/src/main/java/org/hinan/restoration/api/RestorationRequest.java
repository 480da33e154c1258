package org.hinan.restoration.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Repairs to schedule on an area's drivable roads.
 *
 * @param crews by default two, with no depot
 * @param damage by default the closures in force. If it is given, closures on other links hold and are never repaired
 * @param places node ids or positions [lon, lat]; by default the shelters and district centres, else junctions
 * @param horizon the minutes at which a trip is worth no more than none; by default twice the longest undamaged trip
 * @param defaultRepairDays for a site with no days of its own; 3 by default
 * @param method best by default, ga or monte-carlo; exact is refused
 * @param evaluations how many schedules the search may score; by default it suits the method and the size
 * @param seed 0 by default
 * @param timeLimit seconds; 120 by default
 */
record RestorationRequest(
        @Nullable List<CrewRequest> crews,
        @Nullable List<DamageRequest> damage,
        @Nullable List<NodeOrPosition> places,
        @Nullable Double horizon,
        @Nullable Double defaultRepairDays,
        @Nullable RestorationMethod method,
        @Nullable Integer evaluations,
        @Nullable Long seed,
        @Nullable Double timeLimit)
        implements PlanFields {

    RestorationRequest {
        PlanFields.checkWork(crews, damage, places, horizon, defaultRepairDays);
        PlanFields.checkSearch(method, evaluations, timeLimit);
    }
}

package org.hinan.restoration.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.Effect;
import org.hinan.platform.snapshot.Basis;
import org.hinan.restoration.model.RecoveryPoint;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A schedule of repairs. Days count from 0.
 *
 * @param id on an area, where the schedule is stored
 * @param objective the accessibility lost over time, in minute-days; less is better
 * @param makespan the day on which the last repair ends
 * @param schedule by starting day, then by crew
 * @param recovery accessibility in minutes, on day 0 and on each day that a repair ends
 * @param evaluations how many schedules the search scored
 * @param optimal whether the schedule is proved to be the best, which no present method does
 * @param unplanned the damage that the schedule leaves as it is
 * @param places those between which accessibility is measured
 * @param basis on an area
 * @param stale true once the area's roads have been imported again
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Restoration(
        @Nullable String id,
        double objective,
        double makespan,
        List<ScheduledRepair> schedule,
        List<RecoveryPoint> recovery,
        int evaluations,
        boolean optimal,
        List<UnplannedDamage> unplanned,
        List<PlannedCrew> crews,
        List<PlacedNode> places,
        RestorationMethod method,
        RestorationParameters parameters,
        @Nullable Basis basis,
        boolean stale,
        List<String> assumptions,
        List<String> warnings,
        Instant createdAt) {

    /**
     * One crew's work on one site.
     *
     * @param start a day
     * @param end the start plus the crew's repair days
     * @param closure the id of the closure that reports the damage
     * @param name of the street
     * @param geometry on an area, the damaged stretch
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ScheduledRepair(
            String crew,
            String link,
            double start,
            double end,
            Effect effect,
            @Nullable String closure,
            @Nullable String name,
            @Nullable Geometry geometry) {}

    /**
     * Damage that is never repaired.
     *
     * @param closure the id of the closure that reports it
     * @param name of the street
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record UnplannedDamage(
            String link,
            Effect effect,
            @Nullable String closure,
            @Nullable String name,
            Omission reason) {}

    /** Why damage is left out of a schedule. */
    enum Omission {
        NO_CREW_CAN_REPAIR,
        NO_CREW_CAN_REACH,
        NOT_DRIVABLE,
        NOT_IN_DAMAGE
    }

    /** A crew, and where its depot joined the roads. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record PlannedCrew(String id, @Nullable PlacedNode depot) {}

    /**
     * The node that stands for a place or a depot.
     *
     * @param name of the shelter or the district
     * @param position on an area, that of the node
     * @param distance on an area, metres from the thing itself to the node
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record PlacedNode(
            String node,
            @Nullable String name,
            @Nullable Position position,
            @Nullable Double distance) {}

    /**
     * The parameters that a schedule was made with, defaults filled in.
     *
     * @param horizon minutes
     * @param evaluations the search's budget
     * @param timeLimit seconds
     */
    record RestorationParameters(
            double horizon, double defaultRepairDays, int evaluations, long seed, double timeLimit) {}
}

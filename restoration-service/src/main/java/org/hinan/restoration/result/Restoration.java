package org.hinan.restoration.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hinan.platform.job.Solved;
import org.hinan.platform.snapshot.Basis;
import org.hinan.restoration.genetic.Generation;
import org.hinan.restoration.model.RecoveryPoint;
import org.hinan.restoration.request.GeneticRequest;
import org.hinan.restoration.request.RestorationMethod;
import org.hinan.restoration.search.RuleOfThumb;
import org.jspecify.annotations.Nullable;

/**
 * A schedule of repairs. Days count from 0.
 *
 * @param id on an area, where the schedule is stored once its job has succeeded
 * @param objective the accessibility lost from the first planned day on, in minute-days; less is better
 * @param makespan the day on which the last repair ends
 * @param schedule by starting day, then by crew
 * @param recovery accessibility in minutes, on the first planned day and on each day that a repair ends
 * @param evaluations how many schedules the search scored
 * @param optimal true only when no schedule is proved to have a lower objective
 * @param unplanned the damage that the schedule leaves as it is
 * @param places those between which accessibility is measured
 * @param rulesOfThumb what the same crews would achieve with no search
 * @param extraCrews what one more crew at each depot would gain
 * @param ownSchedule how the schedule that was given fares
 * @param history for ga, how it converged, at up to 1,000 generations
 * @param histogram for monte-carlo, the objectives of its draws
 * @param basis on an area
 * @param stale true once the area's roads have been imported again
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Restoration(
        @Nullable String id,
        double objective,
        double makespan,
        List<ScheduledRepair> schedule,
        List<RecoveryPoint> recovery,
        int evaluations,
        boolean optimal,
        List<UnplannedDamage> unplanned,
        List<PlannedCrew> crews,
        List<PlannedPlace> places,
        List<RuleResult> rulesOfThumb,
        @Nullable List<ExtraCrewResult> extraCrews,
        @Nullable OwnScheduleVerdict ownSchedule,
        @Nullable List<Generation> history,
        @Nullable List<HistogramBar> histogram,
        RestorationMethod method,
        RestorationParameters parameters,
        @Nullable Basis basis,
        boolean stale,
        List<String> assumptions,
        List<String> warnings,
        Instant createdAt)
        implements Solved {

    /** A crew, and where its depot joined the roads. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record PlannedCrew(String id, @Nullable PlacedNode depot, double startDay) {}

    /**
     * The outcome of a rule of thumb.
     *
     * @param objective in minute-days
     * @param makespan the day on which the last repair ends
     */
    public record RuleResult(RuleOfThumb rule, double objective, double makespan, List<RecoveryPoint> recovery) {}

    /**
     * The outcome with one more crew.
     *
     * @param like the id of the crew that it copies, which is the first listed at that depot
     * @param objective the accessibility lost, in minute-days
     * @param gain the minute-days that it saves, as found by a shorter search
     * @param makespan the day on which the last repair ends
     */
    public record ExtraCrewResult(
            String like, @Nullable PlacedNode depot, double objective, double gain, double makespan) {}

    /**
     * The parameters that a schedule was made with, defaults filled in.
     *
     * @param horizon minutes
     * @param defaultRepairDays for a site with no days of its own
     * @param repairDaysBySite the days that were given anew, by the id of the site
     * @param day the first that was planned
     * @param previous the id of the schedule that this one follows
     * @param ga the settings of the method ga
     * @param evaluations the search's budget
     * @param timeLimit seconds
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record RestorationParameters(
            double horizon,
            double defaultRepairDays,
            @Nullable Map<String, Double> repairDaysBySite,
            double day,
            @Nullable String previous,
            @Nullable GeneticRequest ga,
            int evaluations,
            long seed,
            double timeLimit) {}
}

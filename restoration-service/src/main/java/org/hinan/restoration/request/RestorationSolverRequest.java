package org.hinan.restoration.request;

import java.util.List;
import java.util.Map;
import org.hinan.network.task.Check;
import org.hinan.restoration.model.RoadNetwork;
import org.jspecify.annotations.Nullable;

/**
 * Repairs to schedule on a network of your own.
 *
 * @param links the roads
 * @param damage the sites to repair
 * @param crews who repairs them
 * @param places the nodes whose trips matter; every node by default. A pair counts as the product of its weights
 * @param trips from each place to each other, as a table, in place of weights
 * @param horizon the minutes at which a trip is worth no more than none; by default twice the longest undamaged trip
 * @param defaultRepairDays for a site with no days of its own; 3 by default
 * @param repairDaysBySeverity for such a site, by its severity
 * @param day the day from which to plan; 0 by default
 * @param workSoFar what has been done or begun before that day, such as an earlier result's schedule
 * @param ownSchedule a schedule of your own, to be checked and scored
 * @param method best by default
 * @param ga settings for the method ga
 * @param prove false keeps best from trying for a proof
 * @param extraCrews whether to work out what one more crew at each depot would gain; by default for best and exact
 * @param evaluations how many schedules the search may score; by default it suits the method and the size
 * @param seed 0 by default
 * @param timeLimit seconds; 120 by default
 */
public record RestorationSolverRequest(
        List<TimedLink> links,
        List<DamageRequest> damage,
        List<CrewRequest> crews,
        @Nullable List<PlaceRequest> places,
        @Nullable List<List<Double>> trips,
        @Nullable Double horizon,
        @Nullable Double defaultRepairDays,
        @Nullable Map<String, Double> repairDaysBySeverity,
        @Nullable Double day,
        @Nullable List<WorkEntry> workSoFar,
        @Nullable List<WorkEntry> ownSchedule,
        @Nullable RestorationMethod method,
        @Nullable GeneticRequest ga,
        @Nullable Boolean prove,
        @Nullable Boolean extraCrews,
        @Nullable Integer evaluations,
        @Nullable Long seed,
        @Nullable Double timeLimit)
        implements PlanFields {

    /**
     * A two-way road between two nodes, which are named by any text.
     *
     * @param id any text
     * @param from a node's id
     * @param to a node's id
     * @param time minutes to drive it when it is undamaged
     */
    public record TimedLink(String id, String from, String to, double time) {
        public TimedLink {
            Check.text("id", id, 200);
            Check.text("from", from, 200);
            Check.text("to", to, 200);
            Check.range("time", time, 0, RoadNetwork.MAX_LINK_MINUTES);
        }
    }

    public RestorationSolverRequest {
        Check.size("links", links, 1, 500_000);
        PlanFields.checkDistinct("links", links.stream().map(TimedLink::id).toList());
        PlanFields.checkWork(crews, damage, defaultRepairDays, repairDaysBySeverity);
        PlanFields.checkPlaces(places, trips, horizon);
        PlanFields.checkSchedules(day, workSoFar, ownSchedule);
        PlanFields.checkSearch(method, ga, prove, evaluations, timeLimit);
    }
}

package org.hinan.restoration.api;

import java.util.List;
import org.hinan.network.task.Check;
import org.hinan.restoration.model.RoadNetwork;
import org.jspecify.annotations.Nullable;

/**
 * Repairs to schedule on a network of your own.
 *
 * @param places the ids of the nodes whose trips matter; every node by default
 * @param horizon the minutes at which a trip is worth no more than none; by default twice the longest undamaged trip
 * @param defaultRepairDays for a site with no days of its own; 3 by default
 * @param method best by default, ga or monte-carlo; exact is refused
 * @param evaluations how many schedules the search may score; by default it suits the method and the size
 * @param seed 0 by default
 * @param timeLimit seconds; 120 by default
 */
record RestorationSolverRequest(
        List<TimedLink> links,
        List<DamageRequest> damage,
        List<CrewRequest> crews,
        @Nullable List<String> places,
        @Nullable Double horizon,
        @Nullable Double defaultRepairDays,
        @Nullable RestorationMethod method,
        @Nullable Integer evaluations,
        @Nullable Long seed,
        @Nullable Double timeLimit)
        implements PlanFields {

    /**
     * A two-way road between two nodes, which are named by any text.
     *
     * @param time minutes to drive it when it is undamaged
     */
    record TimedLink(String id, String from, String to, double time) {
        TimedLink {
            Check.text("id", id, 200);
            Check.text("from", from, 200);
            Check.text("to", to, 200);
            Check.range("time", time, 0, RoadNetwork.MAX_LINK_MINUTES);
        }
    }

    RestorationSolverRequest {
        Check.size("links", links, 1, 500_000);
        PlanFields.checkDistinct("links", links.stream().map(TimedLink::id).toList());
        PlanFields.checkWork(crews, damage, places, horizon, defaultRepairDays);
        PlanFields.checkSearch(method, evaluations, timeLimit);
        if (places != null) {
            PlanFields.checkDistinct("places", places);
        }
    }
}

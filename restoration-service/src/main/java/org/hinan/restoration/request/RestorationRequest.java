package org.hinan.restoration.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.roads.SiteFinder;
import org.jspecify.annotations.Nullable;

/**
 * Repairs to schedule on an area's drivable roads.
 *
 * @param crews by default two, with no depot
 * @param damage sites to repair
 * @param withReported whether the closures in force and the imported table of damage are sites too; by default only if 'damage'
 *     is not given. If they are not, they hold and are never repaired, except on a link that 'damage' has a site on
 * @param maxSiteDistance the metres that a site's position may be from a drivable link; 100 by default
 * @param defaultSpeed km/h on links that state no limit; by default it follows their class
 * @param places by default the shelters and district centres, else junctions. A pair counts as the product of its weights
 * @param trips from each place to each other, as a table, in place of weights
 * @param horizon the minutes at which a trip is worth no more than none; by default twice the longest undamaged trip
 * @param defaultRepairDays for a site with no days of its own; 3 by default
 * @param repairDaysBySeverity for such a site, by its severity
 * @param repairDaysBySite by the id of a closure or of a row in the table of damage, the days to take in place of its own
 * @param previous the id of a schedule to plan anew from 'day'. What this request leaves out of the fields above is taken from it,
 *     and 'damage' is added to its own
 * @param day the day from which to plan; 0 by default
 * @param workSoFar what has been done or begun before that day; by default what the previous schedule has
 * @param ownSchedule a schedule of your own, to be checked and scored
 * @param method best by default
 * @param ga settings for the method ga
 * @param prove false keeps best from trying for a proof
 * @param extraCrews whether to work out what one more crew at each depot would gain; by default for best and exact
 * @param evaluations how many schedules the search may score; by default it suits the method and the size
 * @param seed 0 by default
 * @param timeLimit seconds; 120 by default
 */
public record RestorationRequest(
        @Nullable List<CrewRequest> crews,
        @Nullable List<DamageRequest> damage,
        @Nullable Boolean withReported,
        @Nullable Double maxSiteDistance,
        @Nullable Double defaultSpeed,
        @Nullable List<PlaceRequest> places,
        @Nullable List<List<Double>> trips,
        @Nullable Double horizon,
        @Nullable Double defaultRepairDays,
        @Nullable Map<String, Double> repairDaysBySeverity,
        @Nullable Map<String, Double> repairDaysBySite,
        @Nullable String previous,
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

    public RestorationRequest {
        PlanFields.checkWork(crews, damage, defaultRepairDays, repairDaysBySeverity);
        PlanFields.checkPlaces(places, trips, horizon);
        PlanFields.checkSchedules(day, workSoFar, ownSchedule);
        PlanFields.checkSearch(method, ga, prove, evaluations, timeLimit);
        Check.positive("maxSiteDistance", maxSiteDistance, SiteFinder.FARTHEST_METRES);
        Check.range("defaultSpeed", defaultSpeed, 1, 200);
        if (repairDaysBySite != null) {
            repairDaysBySite.forEach(
                    (id, days) -> Check.range("repairDaysBySite." + id, days, 0, RestorationProblem.MAX_DAYS));
        }
        Check.text("previous", previous, 64);
        if (previous != null && day == null) {
            throw new BadInputException("'previous' needs the 'day' from which to plan anew.");
        }
    }

    public boolean repairsReported() {
        return requireNonNullElse(withReported, damage == null);
    }

    /** This request, with what it leaves out of the work and the places taken from an earlier one. A site with an earlier id replaces that one. */
    public RestorationRequest after(RestorationRequest earlier) {
        Map<String, DamageRequest> byId = new LinkedHashMap<>();
        DamageRequest.withIds(requireNonNullElse(earlier.damage, List.of()))
                .forEach(site -> byId.put(requireNonNull(site.id()), site));
        List<DamageRequest> added = requireNonNullElse(damage, List.of());
        added.stream().filter(site -> site.id() != null).forEach(site -> byId.put(requireNonNull(site.id()), site));
        return new RestorationRequest(
                either(crews, earlier.crews),
                Stream.concat(byId.values().stream(), added.stream().filter(site -> site.id() == null))
                        .toList(),
                requireNonNullElse(withReported, earlier.repairsReported()),
                either(maxSiteDistance, earlier.maxSiteDistance),
                either(defaultSpeed, earlier.defaultSpeed),
                either(places, earlier.places),
                places == null ? earlier.trips : trips,
                either(horizon, earlier.horizon),
                either(defaultRepairDays, earlier.defaultRepairDays),
                either(repairDaysBySeverity, earlier.repairDaysBySeverity),
                either(repairDaysBySite, earlier.repairDaysBySite),
                previous,
                day,
                workSoFar,
                ownSchedule,
                method,
                ga,
                prove,
                extraCrews,
                evaluations,
                seed,
                timeLimit);
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}

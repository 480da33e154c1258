package org.hinan.restoration.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.restoration.genetic.GeneticSettings;
import org.hinan.restoration.model.Demand;
import org.hinan.restoration.model.RestorationProblem;
import org.jspecify.annotations.Nullable;

/** The fields that both kinds of request share. */
public interface PlanFields {
    @Nullable
    List<CrewRequest> crews();

    @Nullable
    List<DamageRequest> damage();

    @Nullable
    List<PlaceRequest> places();

    @Nullable
    List<List<Double>> trips();

    @Nullable
    Double horizon();

    @Nullable
    Double defaultRepairDays();

    @Nullable
    Map<String, Double> repairDaysBySeverity();

    @Nullable
    Double day();

    @Nullable
    List<WorkEntry> workSoFar();

    @Nullable
    List<WorkEntry> ownSchedule();

    @Nullable
    RestorationMethod method();

    @Nullable
    GeneticRequest ga();

    @Nullable
    Boolean prove();

    @Nullable
    Boolean extraCrews();

    @Nullable
    Integer evaluations();

    @Nullable
    Long seed();

    @Nullable
    Double timeLimit();

    /** The solver has no reports whose days could be replaced. */
    default @Nullable Map<String, Double> repairDaysBySite() {
        return null;
    }

    /** Nor does it store a schedule to follow. */
    default @Nullable String previous() {
        return null;
    }

    default double daysByDefault() {
        return requireNonNullElse(defaultRepairDays(), 3.0);
    }

    default double today() {
        return requireNonNullElse(day(), 0.0);
    }

    static void checkWork(
            @Nullable List<CrewRequest> crews,
            @Nullable List<DamageRequest> damage,
            @Nullable Double defaultRepairDays,
            @Nullable Map<String, Double> repairDaysBySeverity) {
        Check.size("crews", crews, 1, RestorationProblem.MAX_CREWS);
        Check.size("damage", damage, 0, RestorationProblem.MAX_SITES);
        Check.range("defaultRepairDays", defaultRepairDays, 0, RestorationProblem.MAX_DAYS);
        if (crews != null) {
            checkDistinct("crews", crews.stream().map(CrewRequest::id).toList());
        }
        if (damage != null) {
            checkDistinct(
                    "damage",
                    DamageRequest.withIds(damage).stream()
                            .map(site -> requireNonNull(site.id()))
                            .toList());
        }
        if (repairDaysBySeverity != null) {
            repairDaysBySeverity.forEach((severity, days) ->
                    Check.range("repairDaysBySeverity." + severity, days, 0, RestorationProblem.MAX_DAYS));
        }
    }

    static void checkPlaces(
            @Nullable List<PlaceRequest> places, @Nullable List<List<Double>> trips, @Nullable Double horizon) {
        Check.size("places", places, 2, Demand.MAX_PLACES);
        Check.positive("horizon", horizon, RestorationProblem.MAX_HORIZON_MINUTES);
        if (trips == null) {
            return;
        }
        if (places == null
                || trips.size() != places.size()
                || trips.stream().anyMatch(row -> row.size() != places.size())) {
            throw new BadInputException("'trips' needs 'places', and a row and a column for each of them.");
        }
        if (places.stream().anyMatch(place -> place.weight() != null)) {
            throw new BadInputException("Give 'trips' or the places' weights, but not both.");
        }
        trips.forEach(row -> row.forEach(count -> Check.range("trips", count, 0, 1e12)));
    }

    static void checkSchedules(
            @Nullable Double day, @Nullable List<WorkEntry> workSoFar, @Nullable List<WorkEntry> ownSchedule) {
        Check.range("day", day, 0, RestorationProblem.MAX_DAYS);
        Check.size("workSoFar", workSoFar, 0, 10 * RestorationProblem.MAX_SITES);
        Check.size("ownSchedule", ownSchedule, 0, 10 * RestorationProblem.MAX_SITES);
        if (workSoFar != null && (day == null || workSoFar.stream().anyMatch(entry -> entry.start() == null))) {
            throw new BadInputException(
                    "'workSoFar' needs a 'start' on each line, and the 'day' from which to plan anew.");
        }
        if (ownSchedule != null
                && ownSchedule.stream()
                                .map(entry -> entry.start() == null)
                                .distinct()
                                .count()
                        > 1) {
            throw new BadInputException("Give a 'start' on every line of 'ownSchedule', or on none.");
        }
    }

    static void checkSearch(
            @Nullable RestorationMethod method,
            @Nullable GeneticRequest ga,
            @Nullable Boolean prove,
            @Nullable Integer evaluations,
            @Nullable Double timeLimit) {
        if (ga != null && method != RestorationMethod.GA) {
            throw new BadInputException("'ga' is for the method ga alone. Add \"method\": \"ga\".");
        }
        if (prove != null && method != null && method != RestorationMethod.BEST) {
            throw new BadInputException("'prove' is for the method best alone.");
        }
        Check.range("evaluations", evaluations, 1, GeneticSettings.MAX_EVALUATIONS);
        Check.positive("timeLimit", timeLimit, 3600);
    }

    static void checkDistinct(String field, List<String> ids) {
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (!seen.add(id)) {
                throw new BadInputException(
                        "'%s[%d]' repeats the id '%s'. Give each id once.".formatted(field, seen.size(), id));
            }
        }
    }
}

package org.hinan.restoration.api;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.restoration.genetic.GeneticSettings;
import org.hinan.restoration.model.RestorationProblem;
import org.jspecify.annotations.Nullable;

/** The fields that both kinds of request share. */
interface PlanFields {
    @Nullable
    List<CrewRequest> crews();

    @Nullable
    List<DamageRequest> damage();

    @Nullable
    Double horizon();

    @Nullable
    Double defaultRepairDays();

    @Nullable
    RestorationMethod method();

    @Nullable
    Integer evaluations();

    @Nullable
    Long seed();

    @Nullable
    Double timeLimit();

    default double daysByDefault() {
        return requireNonNullElse(defaultRepairDays(), 3.0);
    }

    static void checkWork(
            @Nullable List<CrewRequest> crews,
            @Nullable List<DamageRequest> damage,
            @Nullable List<?> places,
            @Nullable Double horizon,
            @Nullable Double defaultRepairDays) {
        Check.size("crews", crews, 1, RestorationProblem.MAX_CREWS);
        Check.size("damage", damage, 0, RestorationProblem.MAX_SITES);
        Check.size("places", places, 2, RestorationProblem.MAX_PLACES);
        Check.positive("horizon", horizon, RestorationProblem.MAX_HORIZON_MINUTES);
        Check.range("defaultRepairDays", defaultRepairDays, 0, RestorationProblem.MAX_REPAIR_DAYS);
        if (crews != null) {
            checkDistinct("crews", crews.stream().map(CrewRequest::id).toList());
        }
    }

    static void checkSearch(
            @Nullable RestorationMethod method, @Nullable Integer evaluations, @Nullable Double timeLimit) {
        if (method == RestorationMethod.EXACT) {
            throw new BadInputException("'method' is 'exact', which this version lacks. Give best, ga or monte-carlo.");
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

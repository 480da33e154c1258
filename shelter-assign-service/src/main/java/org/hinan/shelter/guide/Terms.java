package org.hinan.shelter.guide;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Shelter;
import org.hinan.platform.snapshot.Basis;
import org.hinan.shelter.districtplan.AreaSurvey;
import org.hinan.shelter.districtplan.DistrictPlan;
import org.hinan.shelter.districtplan.ScoredPlan;
import org.hinan.shelter.plan.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * What a published plan of either kind was made under.
 *
 * @param whatIfs the ids of the what-if closures that it avoids
 * @param shelters where each of its shelters stood, by id
 * @param spare the places in each of them that it gives to nobody
 * @param usesEstimates whether it rests on estimated shelters, capacities or people
 */
public record Terms(
        Basis basis,
        long roadsRevision,
        List<String> whatIfs,
        Map<String, Position> shelters,
        Map<String, Long> spare,
        double riskPenalty,
        double capacityFactor,
        @Nullable Integer defaultCapacity,
        boolean usesEstimates,
        Instant createdAt) {

    public static Terms of(Assignment plan) {
        return new Terms(
                plan.basis(),
                plan.roadsRevision(),
                plan.whatIfs(),
                plan.shelters().stream()
                        .collect(Collectors.toMap(Assignment.ShelterLoad::id, Assignment.ShelterLoad::position)),
                plan.shelters().stream()
                        .collect(Collectors.toMap(
                                Assignment.ShelterLoad::id, load -> load.capacity() - load.assigned())),
                plan.parameters().riskPenalty(),
                plan.parameters().capacityFactor(),
                plan.parameters().defaultCapacity(),
                plan.usesEstimates(),
                plan.createdAt());
    }

    /** Of one plan on a stored front. */
    public static Terms of(DistrictPlan plan, ScoredPlan chosen) {
        AreaSurvey survey = requireNonNull(plan.survey());
        return new Terms(
                requireNonNull(plan.basis()),
                survey.roadsRevision(),
                survey.whatIfs(),
                survey.shelters().stream()
                        .collect(
                                Collectors.toMap(AreaSurvey.SurveyedShelter::id, AreaSurvey.SurveyedShelter::position)),
                survey.shelters().stream()
                        .collect(Collectors.toMap(
                                AreaSurvey.SurveyedShelter::id,
                                shelter -> shelter.capacity() - chosen.loads().getOrDefault(shelter.id(), 0L))),
                survey.parameters().riskPenalty(),
                survey.parameters().capacityFactor(),
                survey.parameters().defaultCapacity(),
                Boolean.TRUE.equals(survey.usesEstimates())
                        || survey.shelters().stream().anyMatch(AreaSurvey.SurveyedShelter::estimated),
                plan.createdAt());
    }

    /** Those of an area's present shelters that the plan was made with. An id alone will not do: a new file may have numbered its rows anew. */
    public List<Shelter> sheltersAmong(List<Shelter> present) {
        return present.stream()
                .filter(shelter -> shelters.containsKey(shelter.id()) && shelter.isAt(shelters.get(shelter.id())))
                .toList();
    }

    long spareIn(Shelter shelter) {
        return spare.getOrDefault(shelter.id(), 0L);
    }
}

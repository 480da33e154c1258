package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.platform.json.Round;
import org.hinan.platform.listing.Feature;
import org.hinan.shelter.survey.Placement;
import org.jspecify.annotations.Nullable;

/**
 * A district and its shelter under one plan.
 *
 * @param shelter an id; null if the district is left out
 * @param distance metres
 * @param loadRatio persons ÷ capacity at that shelter
 * @param reason why the district is left out
 */
record DistrictShelter(
        String id,
        String name,
        @Nullable Integer population,
        @Nullable String shelter,
        @Nullable String shelterName,
        @Nullable Double distance,
        @Nullable Double loadRatio,
        Placement.@Nullable Omission reason) {

    static List<Feature<DistrictShelter>> under(ScoredPlan plan, AreaSurvey survey, List<KeptDistrict> kept) {
        List<String> shelterIds =
                survey.shelters().stream().map(AreaSurvey.SurveyedShelter::id).toList();
        List<DistrictShelter> rows = new ArrayList<>();
        for (AreaSurvey.SurveyedDistrict district : survey.districts()) {
            int column = shelterIds.indexOf(plan.shelterOf().get(district.id()));
            AreaSurvey.SurveyedShelter shelter = survey.shelters().get(column);
            rows.add(new DistrictShelter(
                    district.id(),
                    district.name(),
                    district.population(),
                    shelter.id(),
                    shelter.name(),
                    kept.get(rows.size()).walks().getDouble(column),
                    Round.fine((double) requireNonNull(plan.loads().get(shelter.id())) / shelter.capacity()),
                    null));
        }
        for (AreaSurvey.LeftOutDistrict district : survey.leftOut()) {
            rows.add(new DistrictShelter(
                    district.id(), district.name(), district.population(), null, null, null, null, district.reason()));
        }
        return IntStream.range(0, rows.size())
                .mapToObj(row -> new Feature<>(rows.get(row).id(), kept.get(row).outline(), rows.get(row)))
                .toList();
    }
}

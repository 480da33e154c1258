package org.hinan.shelter.districtplan;

import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.shelter.survey.Placement;
import org.jspecify.annotations.Nullable;

/**
 * The districts and shelters of an area that a plan was made with.
 *
 * @param leftOut the districts that are in no plan
 * @param roadsRevision changes when the area's roads are imported again
 * @param whatIfs the ids of the what-if closures that the walks avoid
 * @param usesEstimates whether it has estimated shelters, capacities or people; null in a plan of release 1.0.0
 */
public record AreaSurvey(
        List<SurveyedDistrict> districts,
        List<LeftOutDistrict> leftOut,
        List<SurveyedShelter> shelters,
        SurveyParameters parameters,
        long roadsRevision,
        List<String> whatIfs,
        @Nullable Boolean usesEstimates) {

    /**
     * A planned district.
     *
     * @param position where its walks begin
     * @param neighbours ids
     */
    public record SurveyedDistrict(
            String id, String name, int population, Position position, List<String> neighbours) {}

    /** A district that is in no plan. Phones there are sent to the nearest shelter. */
    public record LeftOutDistrict(
            String id, String name, @Nullable Integer population, Placement.Omission reason) {}

    /**
     * A shelter that plans could use.
     *
     * @param capacity persons, after the capacity factor, less those inside
     * @param occupancy the persons inside when the plan was made; null in a plan of release 1.0.0
     * @param estimated true if nobody has designated it
     */
    public record SurveyedShelter(
            String id,
            String name,
            Position position,
            int capacity,
            @Nullable Integer occupancy,
            boolean estimated) {}
}

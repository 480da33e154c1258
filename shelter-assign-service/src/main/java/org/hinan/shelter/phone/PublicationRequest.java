package org.hinan.shelter.phone;

import java.util.List;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.shelter.guide.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A plan to publish: an assignment, or one plan from the front of a district plan.
 *
 * @param assignment its id
 * @param districtPlan its id
 * @param index the plan's place on that front, from 0
 * @param drill makes phones show that this is an exercise
 * @param confirm the weaknesses of the plan that the publisher knows of and accepts
 */
record PublicationRequest(
        @Nullable String assignment,
        @Nullable String districtPlan,
        @Nullable Integer index,
        @Nullable Boolean drill,
        @Nullable List<Weakness> confirm) {

    PublicationRequest {
        Check.text("assignment", assignment, 64);
        Check.text("districtPlan", districtPlan, 64);
        if ((assignment == null) == (districtPlan == null) || (districtPlan == null) != (index == null)) {
            throw new BadInputException(
                    "Give either 'assignment', or both 'districtPlan' and the 'index' of a plan on its front.");
        }
    }

    /** Something about a plan that nobody should publish unawares. */
    enum Weakness {
        ESTIMATES,
        IGNORES_RISK;

        boolean isIn(Terms plan) {
            return this == ESTIMATES ? plan.usesEstimates() : plan.riskPenalty() == 0;
        }

        String explanation() {
            return this == ESTIMATES
                    ? "it rests on estimated shelters, capacities or people, which nobody has confirmed"
                    : "its routes ignore debris, since its riskPenalty is 0";
        }
    }
}

package org.hinan.shelter.phone;

import java.util.List;
import org.hinan.network.task.Check;
import org.hinan.shelter.plan.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * A plan to publish.
 *
 * @param assignment its id
 * @param drill makes phones show that this is an exercise
 * @param confirm the weaknesses of the plan that the publisher knows of and accepts
 */
record PublicationRequest(
        String assignment,
        @Nullable Boolean drill,
        @Nullable List<Weakness> confirm) {

    PublicationRequest {
        Check.text("assignment", assignment, 64);
    }

    /** Something about a plan that nobody should publish unawares. */
    enum Weakness {
        ESTIMATES,
        IGNORES_RISK;

        boolean isIn(Assignment plan) {
            return this == ESTIMATES ? plan.usesEstimates() : plan.parameters().riskPenalty() == 0;
        }

        String explanation() {
            return this == ESTIMATES
                    ? "it sends people to estimated shelters, which nobody has designated"
                    : "its routes ignore debris, since its riskPenalty is 0";
        }
    }
}

package org.hinan.shelter.feasibility;

import java.util.Optional;
import org.hinan.shelter.districts.Plan;

/** The end of a search for one valid plan: a plan, a proof that there is none, or neither. */
public record Finding(Optional<Plan> plan, boolean provesNone) {
    static final Finding NONE = new Finding(Optional.empty(), true);
    static final Finding UNKNOWN = new Finding(Optional.empty(), false);

    static Finding of(Plan plan) {
        return new Finding(Optional.of(plan), false);
    }
}

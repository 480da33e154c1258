package org.hinan.shelter.phone;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The plan that phones follow: an assignment, or one plan from the front of a district plan.
 *
 * @param assignment its id
 * @param districtPlan its id
 * @param index the plan's place on that front
 * @param drill whether phones show that this is an exercise
 */
record Publication(
        @Nullable String assignment,
        @Nullable String districtPlan,
        @Nullable Integer index,
        boolean drill,
        Instant publishedAt) {}

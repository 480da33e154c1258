package org.hinan.risk.closure;

import java.util.List;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;

/**
 * A road that is closed or narrowed.
 *
 * @param links the ids of the links
 * @param effect closed by default
 * @param repairDays how long a crew needs to repair it
 */
record ClosureRequest(
        List<String> links,
        @Nullable Effect effect,
        @Nullable Double repairDays,
        @Nullable String reason) {

    ClosureRequest {
        Check.size("links", links, 1, 10_000);
        Check.positive("repairDays", repairDays, 10_000);
        Check.text("reason", reason, 500);
    }
}

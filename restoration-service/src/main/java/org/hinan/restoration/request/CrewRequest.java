package org.hinan.restoration.request;

import java.util.List;
import org.hinan.network.task.Check;
import org.hinan.restoration.model.RestorationProblem;
import org.jspecify.annotations.Nullable;

/**
 * A team that repairs one site at a time.
 *
 * @param id any text, by which damage and the schedule name it
 * @param depot a node's id or, on an area, a position [lon, lat]. A crew with a depot starts a site only once it can drive there,
 *     and one without can start anywhere
 * @param startDay its first day of work; 0 by default
 * @param kinds the kinds of work that it can do; all by default. Any crew can do a site that has no kind
 * @param rate the work that it does in a day, as a number or as numbers by kind, for sites that give an amount of work
 */
public record CrewRequest(
        String id,
        @Nullable NodeOrPosition depot,
        @Nullable Double startDay,
        @Nullable List<String> kinds,
        @Nullable NumberOrTable rate) {
    public CrewRequest {
        Check.text("id", id, 200);
        Check.range("startDay", startDay, 0, RestorationProblem.MAX_DAYS);
        Check.size("kinds", kinds, 0, 1_000);
        if (rate != null) {
            rate.check("rate", 1e-9, 1e12);
        }
    }
}

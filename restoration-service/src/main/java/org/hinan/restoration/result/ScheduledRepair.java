package org.hinan.restoration.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.hinan.network.scenario.Effect;
import org.hinan.restoration.request.RepairStatus;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One crew's work on one site.
 *
 * @param site an id
 * @param start a day
 * @param end the start plus the crew's repair days
 * @param status on the first planned day
 * @param closure the id of the closure that reports the damage
 * @param name of the site, or else of the street
 * @param distance metres from the position that was given to the link
 * @param geometry on an area, the damaged stretch or point
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ScheduledRepair(
        String crew,
        String site,
        String link,
        double start,
        double end,
        RepairStatus status,
        Effect effect,
        @Nullable String closure,
        @Nullable String name,
        @Nullable Double distance,
        @Nullable Geometry geometry) {

    public ScheduledRepair done() {
        return new ScheduledRepair(
                crew, site, link, start, end, RepairStatus.DONE, effect, closure, name, distance, geometry);
    }
}

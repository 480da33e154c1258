package org.hinan.restoration.request;

import org.hinan.network.scenario.Effect;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One crew's work on one site. A line of a result's schedule can be sent back as it is, and its other fields are passed over.
 *
 * @param crew an id
 * @param site an id
 * @param link an id, which will do in place of the site's if the link has only one
 * @param start a day
 * @param end by default the start plus the crew's repair days
 * @param status under-way keeps a line whose days have run out from counting as finished
 * @param effect passed over
 * @param closure passed over
 * @param name passed over
 * @param distance passed over
 * @param geometry passed over
 */
public record WorkEntry(
        String crew,
        @Nullable String site,
        @Nullable String link,
        @Nullable Double start,
        @Nullable Double end,
        @Nullable RepairStatus status,
        @Nullable Effect effect,
        @Nullable String closure,
        @Nullable String name,
        @Nullable Double distance,
        @Nullable Geometry geometry) {

    private static final double MAX_DAY = 1e8;
    private static final double MAX_METRES = 1e8;

    public WorkEntry {
        if (site == null && link == null) {
            throw new BadInputException("A line of a schedule needs a 'site' or a 'link'.");
        }
        if (end != null && (start == null || end < start)) {
            throw new BadInputException("A line of a schedule that has an 'end' needs a 'start' that is no later.");
        }
        Check.range("start", start, 0, MAX_DAY);
        Check.range("end", end, 0, MAX_DAY);
        Check.range("distance", distance, 0, MAX_METRES);
    }
}

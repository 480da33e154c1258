package org.hinan.restoration.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.hinan.network.scenario.Effect;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Damage that is never repaired.
 *
 * @param site an id
 * @param link an id, unless the site is on no link
 * @param closure the id of the closure that reports it
 * @param name of the site, or else of the street
 * @param distance metres from the position that was given to the nearest drivable link, if one is within 5 km
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record UnplannedDamage(
        String site,
        @Nullable String link,
        Effect effect,
        @Nullable String closure,
        @Nullable String name,
        @Nullable Double distance,
        @Nullable Geometry geometry,
        Omission reason) {

    /** Why damage is left out of a schedule. */
    public enum Omission {
        NO_CREW_CAN_REPAIR,
        NO_CREW_CAN_REACH,
        NOT_DRIVABLE,
        NOT_IN_DAMAGE,
        FAR_FROM_ROAD,
        UNKNOWN_LINK
    }
}

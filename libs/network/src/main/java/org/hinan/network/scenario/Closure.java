package org.hinan.network.scenario;

import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Piece;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A report of damage, or a what-if.
 *
 * @param whatIf true if it holds in one scenario only
 * @param pieces the parts of the network that it affects, each running forward
 * @param zone the ground that it covers, in degrees, if it was drawn as a polygon
 */
public record Closure(
        String id,
        boolean whatIf,
        Effect effect,
        @Nullable Double repairDays,
        @Nullable String reason,
        List<Piece> pieces,
        @Nullable Geometry zone) {

    /** Whether it is a zone that nobody may enter, and a position lies in it. */
    public boolean shutsIn(Position position) {
        return effect == Effect.CLOSED && zone != null && zone.intersects(position.toPoint());
    }

    /** The id with the reason, for messages. */
    public String label() {
        return reason == null ? id : id + " (" + reason + ")";
    }
}

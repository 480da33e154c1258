package org.hinan.restoration.api;

import static java.util.Objects.requireNonNull;

import org.hinan.network.scenario.Effect;
import org.hinan.platform.json.Round;
import org.hinan.restoration.request.RepairStatus;
import org.hinan.restoration.result.ScheduledRepair;
import org.hinan.restoration.result.UnplannedDamage;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What a result says about a site, whether or not it is repaired. */
record SiteLabel(
        String id,
        @Nullable String link,
        Effect effect,
        @Nullable String closure,
        @Nullable String name,
        @Nullable Double distance,
        @Nullable Geometry geometry) {

    /** Stored geometry is rounded to about a centimetre. */
    private static final double SAME_DEGREES = 1e-6;

    ScheduledRepair scheduled(String crew, double start, double end, RepairStatus status) {
        return new ScheduledRepair(
                crew,
                id,
                requireNonNull(link),
                Round.fine(start),
                Round.fine(end),
                status,
                effect,
                closure,
                name,
                distance,
                geometry);
    }

    UnplannedDamage unplanned(UnplannedDamage.Omission reason) {
        return new UnplannedDamage(id, link, effect, closure, name, distance, geometry, reason);
    }

    boolean liesAt(ScheduledRepair repair) {
        return repair.link().equals(link)
                && (geometry == null
                        || (repair.geometry() != null && geometry.equalsExact(repair.geometry(), SAME_DEGREES)));
    }
}

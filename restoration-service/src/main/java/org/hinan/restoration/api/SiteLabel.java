package org.hinan.restoration.api;

import org.hinan.network.scenario.Effect;
import org.hinan.platform.json.Round;
import org.hinan.restoration.api.Restoration.Omission;
import org.hinan.restoration.api.Restoration.ScheduledRepair;
import org.hinan.restoration.api.Restoration.UnplannedDamage;
import org.hinan.restoration.model.Repair;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What a result says about a site, whether or not it is repaired. */
record SiteLabel(
        String link,
        Effect effect,
        @Nullable String closure,
        @Nullable String name,
        @Nullable Geometry geometry) {

    ScheduledRepair scheduled(String crew, Repair repair) {
        return new ScheduledRepair(
                crew,
                link,
                Round.fine(repair.startDay()),
                Round.fine(repair.endDay()),
                effect,
                closure,
                name,
                geometry);
    }

    UnplannedDamage unplanned(Omission reason) {
        return new UnplannedDamage(link, effect, closure, name, reason);
    }
}

package org.hinan.restoration.api;

import static java.util.Objects.requireNonNullElse;

import org.hinan.network.scenario.Effect;
import org.jspecify.annotations.Nullable;

/**
 * A site to repair.
 *
 * @param link its id
 * @param effect closed by default
 * @param repairDays a number for every crew, or an object of numbers by crew id, where a crew that is left out cannot do
 *     the site; defaultRepairDays by default
 */
record DamageRequest(
        String link, @Nullable Effect effect, @Nullable RepairDays repairDays) {
    Effect effectOrDefault() {
        return requireNonNullElse(effect, Effect.CLOSED);
    }
}

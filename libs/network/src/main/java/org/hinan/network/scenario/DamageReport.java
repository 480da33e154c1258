package org.hinan.network.scenario;

import java.util.Map;
import org.hinan.network.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of road damage. It has a link's id, a position, or both.
 *
 * @param effect null if the table does not say
 * @param kind the kind of work, such as a landslide or a bridge, in the table's own words
 * @param severity in the table's own words
 * @param repairDays for any crew
 * @param crewDays repair days by crew id; empty if the table has none
 * @param work an amount, in the unit of the crews' rates
 */
public record DamageReport(
        String id,
        @Nullable String name,
        @Nullable String link,
        @Nullable Position position,
        @Nullable Effect effect,
        @Nullable String kind,
        @Nullable String severity,
        @Nullable Double repairDays,
        Map<String, Double> crewDays,
        @Nullable Double work) {}

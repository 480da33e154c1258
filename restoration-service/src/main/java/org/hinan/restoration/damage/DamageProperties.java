package org.hinan.restoration.damage;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalInt;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.DamageReport;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.StreetNetwork;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A row of an area's table of damage.
 *
 * @param link the id that the table gives, if any
 * @param effect null if the table does not say, which counts as closed
 * @param repairDays for any crew
 * @param crewDays repair days by crew id
 * @param work an amount, in the unit of the crews' rates
 */
record DamageProperties(
        String id,
        @Nullable String name,
        @Nullable String link,
        @Nullable Effect effect,
        @Nullable String kind,
        @Nullable String severity,
        @Nullable Double repairDays,
        @Nullable Map<String, Double> crewDays,
        @Nullable Double work) {

    static DamageProperties of(DamageReport report) {
        return new DamageProperties(
                report.id(),
                report.name(),
                report.link(),
                report.effect(),
                report.kind(),
                report.severity(),
                report.repairDays(),
                report.crewDays().isEmpty() ? null : report.crewDays(),
                report.work());
    }

    /** The row's position, or else its link's line. It is empty if the area has no such link. */
    static Geometry geometryOf(DamageReport report, StreetNetwork streets) {
        Position position = report.position();
        if (position != null) {
            return position.toPoint();
        }
        OptionalInt link = streets.findLink(requireNonNull(report.link()));
        return link.isPresent() ? streets.link(link.getAsInt()).line() : Wgs84.FACTORY.createMultiPoint();
    }
}

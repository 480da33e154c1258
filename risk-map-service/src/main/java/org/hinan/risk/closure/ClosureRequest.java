package org.hinan.risk.closure;

import java.util.List;
import org.hinan.network.geo.Tangles;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;

/**
 * A road that is closed or narrowed. Give either links or geometry.
 *
 * @param links the ids of whole links
 * @param geometry a point or a line, which closes just that stretch, or a polygon, which closes what lies in it
 * @param radius metres; widens the geometry into a polygon, as around a fire
 * @param allLevels whether flyovers and tunnels that pass over or under the closed streets close too; false by default. A
 *     bridge with no street beneath it closes in any case
 * @param effect closed by default
 * @param repairDays how long a crew needs to repair it
 * @param reason any text, shown with the closure
 */
record ClosureRequest(
        @Nullable List<String> links,
        @Nullable Geometry geometry,
        @Nullable Double radius,
        @Nullable Boolean allLevels,
        @Nullable Effect effect,
        @Nullable Double repairDays,
        @Nullable String reason) {

    private static final int MAX_VERTICES = 100_000;
    private static final int MAX_WIDENED_VERTICES = 10_000;

    /** About 200 km. A line is traced every few metres. */
    private static final double MAX_LINE_DEGREES = 2;

    private static final double MAX_LATITUDE = 85;

    ClosureRequest {
        if ((links == null) == (geometry == null)) {
            throw new BadInputException("Give either 'links' or 'geometry', and not both.");
        }
        if (geometry == null && (radius != null || allLevels != null)) {
            throw new BadInputException(
                    "'radius' and 'allLevels' go with 'geometry'. A link that is named closes whatever its level.");
        }
        if (geometry != null) {
            requireUsable(geometry);
        }
        if (geometry != null && radius != null && !canBeWidened(geometry)) {
            throw new BadInputException(
                    "'radius' can widen a geometry of up to %d vertices that is up to about 200 km across, and not near a pole."
                            .formatted(MAX_WIDENED_VERTICES));
        }
        Check.size("links", links, 1, 10_000);
        Check.positive("radius", radius, 10_000);
        Check.positive("repairDays", repairDays, 10_000);
        Check.text("reason", reason, 500);
    }

    private static boolean canBeWidened(Geometry geometry) {
        Envelope degrees = geometry.getEnvelopeInternal();
        return geometry.getNumPoints() <= MAX_WIDENED_VERTICES
                && degrees.maxExtent() <= MAX_LINE_DEGREES
                && Math.max(-degrees.getMinY(), degrees.getMaxY()) <= MAX_LATITUDE;
    }

    private static void requireUsable(Geometry geometry) {
        if (geometry.isEmpty() || geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            throw new BadInputException(
                    "'geometry' must be points, lines or polygons, of one kind. Send each kind as a closure of its own.");
        }
        if (geometry.getNumPoints() > MAX_VERTICES
                || (geometry instanceof Lineal && geometry.getLength() > MAX_LINE_DEGREES)) {
            throw new BadInputException(
                    "'geometry' may have %d vertices, and a line may be about 200 km long. Simplify or split it."
                            .formatted(MAX_VERTICES));
        }
        Tangles.requireNone("'geometry'", geometry);
    }
}

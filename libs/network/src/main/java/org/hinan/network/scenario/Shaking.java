package org.hinan.network.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The earthquake of a {@code probability} scenario, and who has to get past its debris.
 *
 * @param intensity the JMA intensity everywhere, or null if zones give it
 * @param zones polygons of intensity; a building takes the highest that it stands in, or else the nearest
 * @param curves for each structure, oldest first; an unknown year takes the middle one
 * @param passageWidth the metres of a road that must stay clear
 */
public record Shaking(
        @Nullable Double intensity,
        List<Zone> zones,
        List<CollapseCurve> curves,
        Traveller traveller,
        double passageWidth) {

    /** A polygon that shakes at one JMA intensity. */
    public record Zone(Geometry geometry, double intensity) {}

    /** Who has to get through. */
    public enum Traveller {
        WALK(0.75),
        AMBULANCE(3);

        private final double passageWidth;

        Traveller(double passageWidth) {
            this.passageWidth = passageWidth;
        }

        public double passageWidth() {
            return passageWidth;
        }
    }
}

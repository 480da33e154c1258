package org.hinan.network.town;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Something on the map that is neither road nor building: a place that could serve as a shelter, or water.
 *
 * @param geometry a point, a polygon or a multipolygon; water may also be a line
 * @param capacity the number of people that the source says it holds
 * @param welfare whether the source says that it is kept for people with needs
 */
public record Landmark(
        String id,
        @Nullable String name,
        Kind kind,
        Geometry geometry,
        @Nullable Integer capacity,
        boolean welfare,
        @Nullable String address,
        @Nullable String phone) {

    /** A landmark for everyone, with no address or telephone. */
    public Landmark(String id, @Nullable String name, Kind kind, Geometry geometry, @Nullable Integer capacity) {
        this(id, name, kind, geometry, capacity, false, null, null);
    }

    /** What a landmark is. */
    public enum Kind {
        ASSEMBLY_POINT,
        SCHOOL,
        COMMUNITY_CENTRE,
        PARK,
        WATER
    }
}

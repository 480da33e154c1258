package org.hinan.network.town;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Something on the map that is neither road nor building: a place that could serve as a shelter, an obstacle, or
 * something to know a corner by.
 *
 * @param geometry a point, a polygon or a multipolygon; water may also be a line, and a railway is one
 * @param capacity the number of people that the source says it holds
 * @param welfare whether the source says that it is kept for people with needs
 * @param englishName the name in English, where the source has one
 */
public record Landmark(
        String id,
        @Nullable String name,
        Kind kind,
        Geometry geometry,
        @Nullable Integer capacity,
        boolean welfare,
        @Nullable String address,
        @Nullable String phone,
        @Nullable String englishName) {

    /** A landmark for everyone, with no address, telephone or English name. */
    public Landmark(String id, @Nullable String name, Kind kind, Geometry geometry, @Nullable Integer capacity) {
        this(id, name, kind, geometry, capacity, false, null, null, null);
    }

    /** What a landmark is. */
    public enum Kind {
        ASSEMBLY_POINT,
        SCHOOL,
        COMMUNITY_CENTRE,
        PARK,
        WATER,
        /** A track on the ground, which can be crossed only where a way is mapped. */
        RAILWAY,
        /** A crossroads with a name on its signs. */
        JUNCTION,
        /** A shop, a station, a temple or the like, with a name that can be seen from the street. */
        POINT_OF_INTEREST;

        /** Whether people could gather or stay in such a place. */
        public boolean couldShelter() {
            return this == ASSEMBLY_POINT || this == SCHOOL || this == COMMUNITY_CENTRE || this == PARK;
        }
    }
}

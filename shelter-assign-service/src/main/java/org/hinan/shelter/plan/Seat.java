package org.hinan.shelter.plan;

import org.hinan.network.geo.Position;
import org.hinan.network.town.Mobility;
import org.jspecify.annotations.Nullable;

/**
 * One party's part in a plan. A crowd that splits has a seat for each shelter and route that it takes.
 *
 * @param person the id of the party
 * @param shelter the id of its shelter, or null if it has none
 * @param time seconds of walking
 * @param risk of its route
 * @param reason why it has no shelter
 * @param size persons
 * @param needs whether it needs a welfare shelter
 */
public record Seat(
        String person,
        @Nullable String shelter,
        @Nullable Double time,
        @Nullable Double risk,
        @Nullable Reason reason,
        int size,
        double lon,
        double lat,
        Mobility profile,
        boolean needs) {

    /** Why a party has no shelter. */
    public enum Reason {
        /** It is too far from any road. */
        OFF_NETWORK,
        /** No open way leads from it to an open shelter. */
        UNREACHABLE,
        /** Each shelter that it can reach has too little room left. */
        NO_ROOM
    }

    public Position position() {
        return new Position(lon, lat);
    }
}

package org.hinan.shelter.guide;

import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;

/**
 * A party that asks where to go.
 *
 * @param size persons
 * @param needs whether it needs a welfare shelter
 * @param heading the id of the shelter that it was last told, if it is to keep that one
 * @param heldAt the id of the shelter in which it holds places
 * @param registered whether the route that it is given will be stored
 */
public record Seeker(
        Rooms rooms,
        int size,
        boolean needs,
        Pick pick,
        @Nullable String heading,
        @Nullable String heldAt,
        boolean registered) {

    boolean hasRoomIn(Shelter shelter) {
        return shelter.id().equals(heldAt) || rooms.fits(shelter, size);
    }

    boolean canEnter(Shelter shelter) {
        return shelter.admits(needs) && hasRoomIn(shelter);
    }
}

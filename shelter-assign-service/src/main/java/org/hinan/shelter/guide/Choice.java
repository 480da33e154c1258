package org.hinan.shelter.guide;

import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A shelter and the way there.
 *
 * @param change why it is not the shelter that the party was last told
 */
public record Choice(
        Shelter shelter,
        Standpoint start,
        Origin origin,
        Itinerary walk,
        @Nullable Notice notice,
        @Nullable Change change) {

    Choice(Shelter shelter, Standpoint start, Origin origin, Itinerary walk) {
        this(shelter, start, origin, walk, null, null);
    }

    public Choice after(@Nullable Change other) {
        return new Choice(shelter, start, origin, walk, notice, other);
    }

    public Choice with(@Nullable Notice other) {
        return new Choice(shelter, start, origin, walk, other, change);
    }
}

package org.hinan.shelter.guide;

import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Origin;
import org.jspecify.annotations.Nullable;

/** A shelter and the way there. */
public record Choice(
        Shelter shelter,
        Standpoint start,
        Origin origin,
        Itinerary walk,
        @Nullable Notice notice) {

    public Choice with(@Nullable Notice other) {
        return new Choice(shelter, start, origin, walk, other);
    }
}

package org.hinan.shelter.crowd;

import java.util.List;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalksTo;
import org.jspecify.annotations.Nullable;

/** A crowd's shortest ways to the nearest shelters. They are found once, when they are first asked for. */
public final class NearestWays {
    private final Ground ground;
    private final List<List<Origin>> origins;
    private @Nullable Way @Nullable [] found;

    NearestWays(Ground ground, List<List<Origin>> origins) {
        this.ground = ground;
        this.origins = origins;
    }

    /** By party, its way, or null if it reaches no shelter. The array is the caller's own. */
    public synchronized @Nullable Way[] byParty() {
        if (found == null) {
            found = search();
        }
        return found.clone();
    }

    private @Nullable Way[] search() {
        WalksTo walks = new WalksTo(ground.streets(), ground.shelters(), 0);
        @Nullable Way[] ways = new Way[origins.size()];
        for (int party = 0; party < ways.length; party++) {
            ways[party] = walks.from(origins.get(party))
                    .map(walk ->
                            new Way(walk.destination(), walks.itinerary(walk).pieces()))
                    .orElse(null);
        }
        return ways;
    }
}

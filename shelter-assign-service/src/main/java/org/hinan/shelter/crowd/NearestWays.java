package org.hinan.shelter.crowd;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalksTo;
import org.jspecify.annotations.Nullable;

/** A crowd's shortest ways to the nearest shelters. They are found once, when they are first asked for. */
public final class NearestWays {
    private final List<Ground> grounds;
    private final List<List<Origin>> origins;
    private @Nullable Way @Nullable [] found;

    NearestWays(List<Ground> grounds, List<List<Origin>> origins) {
        this.grounds = grounds;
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
        Map<Ground, WalksTo> searches = new HashMap<>();
        @Nullable Way[] ways = new Way[origins.size()];
        for (int party = 0; party < ways.length; party++) {
            WalksTo walks = searches.computeIfAbsent(
                    grounds.get(party), ground -> new WalksTo(ground.streets(), ground.shelters(), 0));
            ways[party] = walks.from(origins.get(party))
                    .map(walk -> Way.along(walks.itinerary(walk), walk.destination()))
                    .orElse(null);
        }
        return ways;
    }
}

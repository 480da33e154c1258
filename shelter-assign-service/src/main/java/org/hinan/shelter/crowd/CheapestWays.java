package org.hinan.shelter.crowd;

import org.hinan.network.task.Progress;
import org.hinan.shelter.walking.ShelterSearches;
import org.jspecify.annotations.Nullable;

/** The routes of parties that take no notice of the crowd. */
public final class CheapestWays {
    private CheapestWays() {}

    /**
     * By party, the cheapest way to a given shelter. It is null where the shelter is negative or out of reach.
     *
     * @param riskPenalty the seconds of walking that one unit of risk is worth
     */
    public static @Nullable Way[] to(int[] shelterOf, Crowd crowd, double riskPenalty, Progress progress) {
        @Nullable Way[] ways = new Way[crowd.parties()];
        new ShelterSearches(crowd.ground().streets(), crowd.ground().shelters(), riskPenalty)
                .forEachSeated(
                        shelterOf,
                        crowd.origins(),
                        progress,
                        (walks, party) -> ways[party] = walks.from(
                                        crowd.origins().get(party))
                                .map(walk -> new Way(
                                        shelterOf[party], walks.itinerary(walk).pieces()))
                                .orElse(null));
        return ways;
    }
}

package org.hinan.shelter.crowd;

import java.util.Arrays;
import java.util.Map;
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
        Map<Ground, int[]> byGround = crowd.byGround();
        int done = 0;
        for (Map.Entry<Ground, int[]> cohort : byGround.entrySet()) {
            int[] theirs = new int[shelterOf.length];
            Arrays.fill(theirs, -1);
            Arrays.stream(cohort.getValue()).forEach(party -> theirs[party] = shelterOf[party]);
            new ShelterSearches(cohort.getKey().streets(), cohort.getKey().shelters(), riskPenalty)
                    .forEachSeated(
                            theirs,
                            crowd.origins(),
                            progress.part((double) done / byGround.size(), (done + 1.0) / byGround.size()),
                            (walks, party) ->
                                    ways[party] = walks.from(crowd.origins().get(party))
                                            .map(walk -> Way.along(walks.itinerary(walk), shelterOf[party]))
                                            .orElse(null));
            done++;
        }
        return ways;
    }
}

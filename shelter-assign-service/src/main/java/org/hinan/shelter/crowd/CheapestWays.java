package org.hinan.shelter.crowd;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.task.Progress;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.WalksTo;
import org.hinan.shelter.walking.PartyWalks;
import org.jspecify.annotations.Nullable;

/** The routes of parties that take no notice of the crowd. */
public final class CheapestWays {
    private CheapestWays() {}

    /** By party, the shortest way to its nearest shelter, or null if it reaches none. */
    public static @Nullable Way[] toNearest(Crowd crowd) {
        WalksTo walks = new WalksTo(crowd.ground().streets(), crowd.ground().shelters(), 0);
        @Nullable Way[] ways = new Way[crowd.parties()];
        for (int party = 0; party < ways.length; party++) {
            ways[party] = walks.from(crowd.origins().get(party))
                    .map(walk ->
                            new Way(walk.destination(), walks.itinerary(walk).pieces()))
                    .orElse(null);
        }
        return ways;
    }

    /**
     * By party, the cheapest way to a given shelter. It is null where the shelter is negative or out of reach.
     *
     * @param riskPenalty the seconds of walking that one unit of risk is worth
     */
    public static @Nullable Way[] to(int[] shelterOf, Crowd crowd, double riskPenalty, Progress progress) {
        List<Destination> shelters = crowd.ground().shelters();
        @Nullable Way[] ways = new Way[crowd.parties()];
        Map<Integer, List<Integer>> byShelter = IntStream.range(0, ways.length)
                .filter(party -> shelterOf[party] >= 0)
                .boxed()
                .collect(Collectors.groupingBy(party -> shelterOf[party], TreeMap::new, Collectors.toList()));
        byShelter.forEach((shelter, parties) -> {
            progress.report((double) shelter / shelters.size());
            WalksTo walks = PartyWalks.search(crowd.ground().streets(), List.of(shelters.get(shelter)), riskPenalty);
            for (int party : parties) {
                ways[party] = walks.from(crowd.origins().get(party))
                        .map(walk -> new Way(shelter, walks.itinerary(walk).pieces()))
                        .orElse(null);
            }
        });
        return ways;
    }
}

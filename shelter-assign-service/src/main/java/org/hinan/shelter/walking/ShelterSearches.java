package org.hinan.shelter.walking;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.hinan.network.task.Cores;
import org.hinan.network.task.Progress;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;

/**
 * The cheapest walks to each shelter by itself.
 *
 * @param riskPenalty the seconds of walking that one unit of risk is worth
 */
public record ShelterSearches(WalkGraph streets, List<Destination> shelters, double riskPenalty) {

    WalksTo to(int shelter) {
        return PartyWalks.search(streets, List.of(shelters.get(shelter)), riskPenalty);
    }

    /**
     * Visits each party whose shelter is not negative, with the walks to that shelter. It takes one search for each
     * shelter in use, out to its farthest party, and visits the parties of several shelters at once.
     */
    public void forEachSeated(
            int[] shelterOf, List<List<Origin>> origins, Progress progress, ObjIntConsumer<WalksTo> visitor) {
        IntArrayList[] seated =
                Stream.generate(IntArrayList::new).limit(shelters.size()).toArray(IntArrayList[]::new);
        for (int party = 0; party < shelterOf.length; party++) {
            if (shelterOf[party] >= 0) {
                seated[shelterOf[party]].add(party);
            }
        }
        Cores.forEach(seated.length, progress, shelter -> {
            if (!seated[shelter].isEmpty()) {
                List<Origin> wanted = seated[shelter]
                        .intStream()
                        .mapToObj(origins::get)
                        .flatMap(List::stream)
                        .toList();
                WalksTo walks = new WalksTo(
                        streets, List.of(shelters.get(shelter)), PartyWalks.metresPerRisk(riskPenalty), wanted);
                for (int party : seated[shelter]) {
                    visitor.accept(walks, party);
                }
            }
        });
    }
}

package org.hinan.shelter.walking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.shelter.seating.SeatingProblem;
import org.jspecify.annotations.Nullable;

/** The parties of an area, placed on its streets, and their cheapest walks to each shelter. */
public final class PartyWalks {

    private final WalkGraph streets;
    private final ShelterEntrances shelters;
    private final List<Party> parties;
    private final double riskPenalty;
    private final List<List<Origin>> origins = new ArrayList<>();
    private final BitSet offNetwork = new BitSet();

    /** What a party's walk to its shelter takes. */
    public record Trip(double seconds, double risk) {}

    /** Places the parties. One unit of risk is worth {@code riskPenalty} seconds of walking. */
    public PartyWalks(
            WalkGraph streets, ShelterEntrances shelters, List<Party> parties, double riskPenalty, Progress progress) {
        this.streets = streets;
        this.shelters = shelters;
        this.parties = parties;
        this.riskPenalty = riskPenalty;
        Snapper snapper = new Snapper(streets.base());
        for (Party party : parties) {
            progress.report((double) origins.size() / parties.size());
            List<Snap> candidates = snapper.candidates(party.position());
            offNetwork.set(origins.size(), candidates.isEmpty());
            origins.add(shelters.bestJoined(candidates).map(streets::origins).orElse(List.of()));
        }
    }

    /** The search behind every route of a plan. Parties of all speeds share it, so it prices risk at the usual speed. */
    public static WalksTo search(WalkGraph streets, List<Destination> destinations, double riskPenalty) {
        return new WalksTo(streets, destinations, riskPenalty * Party.DEFAULT_SPEED);
    }

    public boolean isOffNetwork(int party) {
        return offNetwork.get(party);
    }

    /**
     * The predicted seconds, with the price of risk, by shelter and party. A straight line predicts as the paper does,
     * but a shelter that no street leads to stays out of reach.
     */
    public float[][] table(boolean straightLine, Progress progress) {
        float[][] seconds = new float[shelters.shelters().size()][parties.size()];
        for (int shelter = 0; shelter < seconds.length; shelter++) {
            progress.report((double) shelter / seconds.length);
            WalksTo walks = walksTo(shelter);
            Position door = shelters.shelters().get(shelter).position();
            for (int index = 0; index < parties.size(); index++) {
                Party party = parties.get(index);
                WalksTo.Walk walk = walks.from(origins.get(index)).orElse(null);
                if (walk == null) {
                    seconds[shelter][index] = Float.POSITIVE_INFINITY;
                } else if (straightLine) {
                    seconds[shelter][index] = (float) (Wgs84.roughMetres(party.position(), door) / party.speed());
                } else {
                    seconds[shelter][index] = (float) (walk.length() / party.speed() + riskPenalty * walk.risk());
                }
            }
        }
        return seconds;
    }

    /** Each party's trip along the streets to the shelter that it was given, or null where it has none. */
    public @Nullable Trip[] trips(int[] shelterOf, Progress progress) {
        @Nullable Trip[] trips = new Trip[parties.size()];
        Map<Integer, List<Integer>> byShelter = IntStream.range(0, shelterOf.length)
                .filter(party -> shelterOf[party] != SeatingProblem.UNSEATED)
                .boxed()
                .collect(Collectors.groupingBy(party -> shelterOf[party], TreeMap::new, Collectors.toList()));
        byShelter.forEach((shelter, seated) -> {
            progress.report((double) shelter / shelters.shelters().size());
            WalksTo walks = walksTo(shelter);
            for (int party : seated) {
                WalksTo.Walk walk = walks.from(origins.get(party)).orElseThrow();
                trips[party] = new Trip(walk.length() / parties.get(party).speed(), walk.risk());
            }
        });
        return trips;
    }

    private WalksTo walksTo(int shelter) {
        return search(streets, List.of(shelters.destinations().get(shelter)), riskPenalty);
    }
}

package org.hinan.shelter.simulation;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.hinan.network.street.Piece;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.crowd.CheapestWays;
import org.hinan.shelter.crowd.Strategies;
import org.hinan.shelter.crowd.Strategy;
import org.hinan.shelter.crowd.Way;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.plan.Notes;
import org.hinan.shelter.plan.Seat;
import org.jspecify.annotations.Nullable;

/** The way that a plan gives each of an evacuation's parties, as the people, shelters and streets stand now. */
final class Followers {

    private static final int NONE = -1;

    private final Evacuation evacuation;
    private final Assignment plan;
    private final @Nullable Way[] ways;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Matches parties to seats.
     *
     * @param chosenWays by seat, the route that the plan chose, or an empty one if any cheapest route will do
     */
    Followers(
            Evacuation evacuation,
            Assignment plan,
            List<Seat> seats,
            IntFunction<List<Piece>> chosenWays,
            Progress progress) {
        this.evacuation = evacuation;
        this.plan = plan;
        ways = new Way[evacuation.parties().size()];
        int[] seatOf = seatsOfParties(seats);
        int[] shelterOf = sheltersOfParties(seats, seatOf);
        if (plan.roadsRevision() != evacuation.snapshot().roadsRevision()) {
            warnings.add(
                    "The roads were imported again after the plan was made, so everyone takes the cheapest route on the new ones.");
        } else {
            takeChosenWays(shelterOf, party -> chosenWays.apply(seatOf[party]));
        }
        takeCheapestWays(shelterOf, progress);
    }

    Strategy strategy(double compliance, long seed) {
        return Strategies.plan(evacuation.crowd(), ways, compliance, seed);
    }

    List<String> warnings() {
        return warnings;
    }

    private int[] seatsOfParties(List<Seat> seats) {
        Object2IntMap<String> byId = new Object2IntOpenHashMap<>();
        for (int seat = 0; seat < seats.size(); seat++) {
            byId.put(seats.get(seat).person(), seat);
        }
        int[] seatOf = new int[ways.length];
        Arrays.setAll(seatOf, index -> {
            Party party = evacuation.parties().get(index);
            int seat = byId.getOrDefault(party.id(), NONE);
            boolean inPlace = seat != NONE && party.isAt(seats.get(seat).position());
            return inPlace ? seat : NONE;
        });
        long matched = Arrays.stream(seatOf).filter(seat -> seat != NONE).count();
        warn(ways.length - matched, "match no seat of the plan by id and place, and head for the nearest shelter.");
        Notes.add(
                warnings,
                seats.size() - matched,
                seats.size(),
                "seats of the plan match none of the area's present people.");
        return seatOf;
    }

    private int[] sheltersOfParties(List<Seat> seats, int[] seatOf) {
        Set<Shelter> planned = new HashSet<>(plan.sheltersAmong(evacuation.shelters()));
        Object2IntMap<String> open = new Object2IntOpenHashMap<>();
        for (int shelter = 0; shelter < evacuation.shelters().size(); shelter++) {
            if (planned.contains(evacuation.shelters().get(shelter))) {
                open.put(evacuation.shelters().get(shelter).id(), shelter);
            }
        }
        int[] shelterOf = new int[ways.length];
        int unseated = 0;
        int gone = 0;
        for (int party = 0; party < ways.length; party++) {
            String shelter =
                    seatOf[party] == NONE ? null : seats.get(seatOf[party]).shelter();
            shelterOf[party] = shelter == null ? NONE : open.getOrDefault(shelter, NONE);
            unseated += seatOf[party] != NONE && shelter == null ? 1 : 0;
            gone += shelter != null && shelterOf[party] == NONE ? 1 : 0;
        }
        warn(unseated, "have no shelter in the plan, and head for the nearest, where they may take another's place.");
        warn(gone, "were sent to a shelter that is now closed, full, unfit or gone, and head for the nearest.");
        return shelterOf;
    }

    private void takeChosenWays(int[] shelterOf, IntFunction<List<Piece>> chosen) {
        WalkGraph streets = evacuation.crowd().ground().streets();
        // Under the plan's own closures its routes hold, even those that begin inside one.
        boolean unchanged = plan.basis().equals(evacuation.snapshot().basis());
        int blocked = 0;
        int cheapest = 0;
        for (int party = 0; party < ways.length; party++) {
            if (shelterOf[party] != NONE) {
                List<Piece> pieces = chosen.apply(party);
                if (pieces.isEmpty()) {
                    cheapest++;
                } else if (unchanged || pieces.stream().allMatch(streets::isOpen)) {
                    ways[party] = new Way(shelterOf[party], pieces);
                } else {
                    blocked++;
                }
            }
        }
        warn(blocked, "have a planned route that runs through a closure, and take the cheapest open one.");
        if (!unchanged && cheapest > 0) {
            warnings.add(
                    "The plan was made under another scenario or revision. Routes are the cheapest that are open now.");
        }
    }

    private void takeCheapestWays(int[] shelterOf, Progress progress) {
        int[] wanted = new int[ways.length];
        Arrays.setAll(wanted, party -> ways[party] == null ? shelterOf[party] : NONE);
        @Nullable
        Way[] cheapest =
                CheapestWays.to(wanted, evacuation.crowd(), plan.parameters().riskPenalty(), progress);
        int cutOff = 0;
        for (int party = 0; party < ways.length; party++) {
            if (wanted[party] != NONE) {
                ways[party] = cheapest[party];
                cutOff += cheapest[party] == null ? 1 : 0;
            }
        }
        warn(cutOff, "have no open way to their shelter, and head for the nearest that they can reach.");
    }

    private void warn(long parties, String rest) {
        Notes.add(warnings, parties, ways.length, "parties " + rest);
    }
}

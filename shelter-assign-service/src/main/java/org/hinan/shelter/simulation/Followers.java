package org.hinan.shelter.simulation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Destination;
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
        ways = new Way[evacuation.people().parts().size()];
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
        Map<String, IntArrayList> byId = new HashMap<>();
        for (int seat = 0; seat < seats.size(); seat++) {
            byId.computeIfAbsent(seats.get(seat).person(), unused -> new IntArrayList(1))
                    .add(seat);
        }
        // The parts of a crowd fill its seats in order.
        int[] unfilled = seats.stream().mapToInt(Seat::size).toArray();
        int[] seatOf = new int[ways.length];
        Arrays.fill(seatOf, NONE);
        for (int index = 0; index < seatOf.length; index++) {
            Party party = evacuation.people().parts().get(index);
            IntArrayList own = byId.get(party.id());
            if (own != null && party.isAt(seats.get(own.getInt(0)).position())) {
                seatOf[index] = own.intStream()
                        .filter(seat -> unfilled[seat] >= party.size())
                        .findFirst()
                        .orElse(own.getInt(0));
                unfilled[seatOf[index]] -= party.size();
            }
        }
        long matched =
                Arrays.stream(seatOf).filter(seat -> seat != NONE).distinct().count();
        warn(
                party -> seatOf[party] == NONE,
                "match no seat of the plan by id and place, and head for the nearest shelter.");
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
        BitSet unseated = new BitSet();
        BitSet gone = new BitSet();
        for (int party = 0; party < ways.length; party++) {
            String shelter =
                    seatOf[party] == NONE ? null : seats.get(seatOf[party]).shelter();
            shelterOf[party] = shelter == null ? NONE : open.getOrDefault(shelter, NONE);
            unseated.set(party, seatOf[party] != NONE && shelter == null);
            gone.set(party, shelter != null && shelterOf[party] == NONE);
        }
        warn(
                unseated::get,
                "have no shelter in the plan, and head for the nearest, where they may take another's place.");
        warn(gone::get, "were sent to a shelter that is now closed, full, unfit or gone, and head for the nearest.");
        return shelterOf;
    }

    private void takeChosenWays(int[] shelterOf, IntFunction<List<Piece>> chosen) {

        // Under the plan's own closures its routes hold, even those that begin inside one.
        boolean unchanged = plan.basis().equals(evacuation.snapshot().basis());
        BitSet blocked = new BitSet();
        int cheapest = 0;
        for (int party = 0; party < ways.length; party++) {
            if (shelterOf[party] != NONE) {
                List<Piece> pieces = chosen.apply(party);
                WalkGraph streets = evacuation.crowd().grounds().get(party).streets();
                if (pieces.isEmpty()) {
                    cheapest++;
                } else if (unchanged || pieces.stream().allMatch(streets::isOpen)) {
                    ways[party] = wayAlong(pieces, shelterOf[party]);
                } else {
                    blocked.set(party);
                }
            }
        }
        warn(blocked::get, "have a planned route that runs through a closure, and take the cheapest open one.");
        if (!unchanged && cheapest > 0) {
            warnings.add(
                    "The plan was made under another scenario or revision. Routes are the cheapest that are open now.");
        }
    }

    private Way wayAlong(List<Piece> pieces, int shelter) {
        Spot end = new Way(shelter, pieces).end();
        return new Way(
                shelter,
                pieces,
                Destination.gapMetres(
                        evacuation.snapshot().network(),
                        end,
                        evacuation.shelters().get(shelter)));
    }

    private void takeCheapestWays(int[] shelterOf, Progress progress) {
        int[] wanted = new int[ways.length];
        Arrays.setAll(wanted, party -> ways[party] == null ? shelterOf[party] : NONE);
        @Nullable
        Way[] cheapest =
                CheapestWays.to(wanted, evacuation.crowd(), plan.parameters().riskPenalty(), progress);

        for (int party = 0; party < ways.length; party++) {
            if (wanted[party] != NONE) {
                ways[party] = cheapest[party];
            }
        }
        warn(
                party -> wanted[party] != NONE && ways[party] == null,
                "have no open way to their shelter, and head for the nearest that they can reach.");
    }

    private void warn(IntPredicate parties, String rest) {
        Notes.add(warnings, evacuation.people().rows(parties), evacuation.rows().size(), "parties " + rest);
    }
}

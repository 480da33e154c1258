package org.hinan.shelter.congestion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.crowd.CheapestWays;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Way;
import org.hinan.shelter.seating.FirstCall;
import org.hinan.shelter.seating.SeatingMethod;
import org.hinan.shelter.seating.SeatingProblem;
import org.jspecify.annotations.Nullable;

/**
 * The plans that the search starts from: the best on empty streets, and then the published greedy one, so that the
 * result is never worse than either.
 *
 * @param crowdedOut persons who live within the distance of a shelter, but for whom it has no room
 */
public record Starts(CrowdProblem problem, List<@Nullable Way[]> plans, long crowdedOut) {
    /**
     * Seats first, nearest first, whoever has a walk of at most {@code keepWithinMetres} to their nearest shelter.
     *
     * @param keepWithinMetres null if anyone may be sent anywhere
     */
    public static Starts of(
            Crowd crowd,
            SeatingProblem table,
            @Nullable Double keepWithinMetres,
            double riskPenalty,
            Deadline deadline,
            Progress progress) {
        return of(crowd, table, FirstCall.none(table), keepWithinMetres, riskPenalty, deadline, progress);
    }

    /** The same, after some parties have had the first call on the shelters. They stay where that put them. */
    public static Starts of(
            Crowd crowd,
            SeatingProblem table,
            FirstCall first,
            @Nullable Double keepWithinMetres,
            double riskPenalty,
            Deadline deadline,
            Progress progress) {
        int[] room = first.room().clone();
        int[] keptAt = first.shelterOf().clone();
        BitSet kept = (BitSet) first.called().clone();
        long crowdedOut = 0;
        for (Neighbour neighbour :
                keepWithinMetres == null ? List.<Neighbour>of() : neighbours(crowd, keepWithinMetres)) {
            if (kept.get(neighbour.party())) {
                continue;
            }
            int persons = crowd.sizes()[neighbour.party()];
            if (persons <= room[neighbour.shelter()]) {
                room[neighbour.shelter()] -= persons;
                keptAt[neighbour.party()] = neighbour.shelter();
                kept.set(neighbour.party());
            } else {
                crowdedOut += persons;
            }
        }

        int[] free = IntStream.range(0, crowd.parties())
                .filter(party -> !kept.get(party))
                .toArray();
        List<@Nullable Way[]> plans = new ArrayList<>();
        for (SeatingMethod method : List.of(SeatingMethod.OPTIMAL, SeatingMethod.GREEDY)) {
            Progress part = progress.part(plans.size() / 2.0, (plans.size() + 1) / 2.0);
            int[] chosen = method.solve(table.only(free, room), deadline, part.part(0, 0.5))
                    .shelterOf();
            int[] shelterOf = keptAt.clone();
            for (int index = 0; index < free.length; index++) {
                shelterOf[free[index]] = chosen[index];
            }
            plans.add(CheapestWays.to(shelterOf, crowd, riskPenalty, part.part(0.5, 1)));
        }
        return new Starts(new CrowdProblem(crowd, table.capacities(), kept, riskPenalty), plans, crowdedOut);
    }

    private record Neighbour(int party, int shelter, double metres) {}

    private static List<Neighbour> neighbours(Crowd crowd, double metres) {
        List<Neighbour> neighbours = new ArrayList<>();
        @Nullable Way[] nearest = crowd.nearest().byParty();
        for (int party = 0; party < nearest.length; party++) {
            Way way = nearest[party];
            if (way != null && way.metres() <= metres) {
                neighbours.add(new Neighbour(party, way.shelter(), way.metres()));
            }
        }
        neighbours.sort(Comparator.comparingDouble(Neighbour::metres));
        return neighbours;
    }
}

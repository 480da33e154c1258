package org.hinan.shelter.walking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Cores;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.shelter.seating.SeatingProblem;
import org.hinan.shelter.seating.Times;
import org.jspecify.annotations.Nullable;

/** The parties of an area, placed on its streets, and their cheapest walks to each shelter. */
public final class PartyWalks {

    /** A pair of a starting point and a shelter takes four bytes, or eight where risk has a price. */
    private static final long MAX_PAIRS = 100_000_000;

    private final List<Cohort> cohorts;
    private final int[] cohortOf;
    private final List<Shelter> shelters;
    private final List<Party> parties;
    private final double riskPenalty;

    private final List<List<Origin>> origins;
    private final boolean[] offNetwork;

    /** What a party's walk to its shelter takes. */
    public record Trip(double seconds, double metres, double risk) {}

    /** Places parties that all use the same streets. One unit of risk is worth {@code riskPenalty} seconds of walking. */
    public PartyWalks(
            WalkGraph streets, ShelterEntrances shelters, List<Party> parties, double riskPenalty, Progress progress) {
        this(
                List.of(Cohort.everyone(streets, shelters, parties.size())),
                shelters.shelters(),
                parties,
                riskPenalty,
                progress);
    }

    /** Places each party on the streets of its cohort. */
    public PartyWalks(
            List<Cohort> cohorts, List<Shelter> shelters, List<Party> parties, double riskPenalty, Progress progress) {
        this.cohorts = cohorts;
        this.shelters = shelters;
        this.parties = parties;
        this.riskPenalty = riskPenalty;
        cohortOf = new int[parties.size()];
        for (int index = 0; index < cohorts.size(); index++) {
            int cohort = index;
            cohorts.get(cohort).members().stream().forEach(party -> cohortOf[party] = cohort);
        }
        origins = new ArrayList<>(Collections.nCopies(parties.size(), List.of()));
        offNetwork = new boolean[parties.size()];
        List<Snapper> snappers = cohorts.stream()
                .map(cohort -> new Snapper(cohort.streets().base()))
                .toList();
        Cores.forEach(parties.size(), progress, party -> {
            Cohort cohort = cohorts.get(cohortOf[party]);
            List<Snap> candidates =
                    snappers.get(cohortOf[party]).candidates(parties.get(party).position());
            offNetwork[party] = candidates.isEmpty();
            cohort.open()
                    .bestJoined(candidates)
                    .ifPresent(snap -> origins.set(party, cohort.streets().origins(snap)));
        });
    }

    /** The search behind every route of a plan. Parties of all speeds share it, so it prices risk at the usual speed. */
    public static WalksTo search(WalkGraph streets, List<Destination> destinations, double riskPenalty) {
        return new WalksTo(streets, destinations, metresPerRisk(riskPenalty));
    }

    static double metresPerRisk(double riskPenalty) {
        return riskPenalty * Party.DEFAULT_SPEED;
    }

    /** Refuses at once a town whose {@link #table} might not fit in memory. */
    public static void requireWithinLimits(WalkGraph streets, long parties, int shelters) {
        if (shelters > SeatingProblem.MAX_SHELTERS) {
            throw new BadInputException("%d shelters are open, and a plan can have %d. Use a smaller area."
                    .formatted(shelters, SeatingProblem.MAX_SHELTERS));
        }
        requireRoomFor(Math.min(2 * parties, streets.graph().nodeCount()), shelters);
    }

    static void requireRoomFor(long starts, int shelters) {
        if (starts * shelters > MAX_PAIRS) {
            throw new BadInputException(
                    "Walks from %d starting points to %d shelters make over %d pairs. Use fewer shelters, or a smaller area."
                            .formatted(starts, shelters, MAX_PAIRS));
        }
    }

    public List<Cohort> cohorts() {
        return cohorts;
    }

    public boolean isOffNetwork(int party) {
        return offNetwork[party];
    }

    /** Where a party's walk can begin, as {@link WalksTo#from} takes it. Empty if no street joins it to a shelter. */
    public List<Origin> origins(int party) {
        return origins.get(party);
    }

    /** The predicted seconds: along the streets with the price of risk, or in a straight line as the paper has them. */
    public Times table(boolean straightLine, Progress progress) {
        List<Times> tables = IntStream.range(0, cohorts.size())
                .mapToObj(index -> tableOf(cohorts.get(index), share(progress, index)))
                .toList();
        Times times = tables.size() == 1 ? tables.get(0) : new CohortTimes(tables, cohortOf);
        return straightLine
                ? new StraightTimes(times, cohorts.get(0).streets().network().projection(), parties, shelters)
                : times;
    }

    private Times tableOf(Cohort cohort, Progress progress) {
        List<List<Origin>> starts = IntStream.range(0, parties.size())
                .mapToObj(party -> cohort.members().get(party) ? origins.get(party) : List.<Origin>of())
                .toList();
        StreetTimes times = new StreetTimes(cohort.streets(), parties, starts, shelters.size(), riskPenalty);
        times.measure(cohort.doors(), searchesOf(cohort)::to, progress);
        return times;
    }

    private ShelterSearches searchesOf(Cohort cohort) {
        return new ShelterSearches(cohort.streets(), cohort.doors(), riskPenalty);
    }

    private Progress share(Progress whole, int cohort) {
        return whole.part((double) cohort / cohorts.size(), (cohort + 1.0) / cohorts.size());
    }

    /** Each party's trip along the streets to the shelter that it was given, or null where it has none. */
    public @Nullable Trip[] trips(int[] shelterOf, Progress progress) {
        @Nullable Trip[] trips = new Trip[parties.size()];
        for (int index = 0; index < cohorts.size(); index++) {
            Cohort cohort = cohorts.get(index);
            searchesOf(cohort)
                    .forEachSeated(cohort.among(shelterOf), origins, share(progress, index), (walks, party) -> {
                        WalksTo.Walk walk = walks.from(origins.get(party)).orElseThrow();
                        trips[party] =
                                new Trip(walk.length() / parties.get(party).speed(), walk.length(), walk.risk());
                    });
        }
        return trips;
    }
}

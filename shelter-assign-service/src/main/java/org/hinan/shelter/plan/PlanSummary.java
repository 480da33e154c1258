package org.hinan.shelter.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Cautions;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.platform.json.Round;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.ledger.Places;
import org.hinan.shelter.walking.Throngs;

/** Adds a plan's seats up, and says what the plan rests on. */
record PlanSummary(
        Snapshot snapshot,
        AssignmentParameters parameters,
        List<Party> parties,
        List<Seat> seats,
        List<Shelter> shelters,
        Places places) {

    Assignment as(PlanMethod method, Choice choice, long passNearer) {
        Double gap = choice.gap();
        Map<String, Long> persons = new HashMap<>();
        double totalSeconds = 0;
        double longest = 0;
        double totalRisk = 0;
        for (Seat seat : seats) {
            if (seat.shelter() != null && seat.time() != null && seat.risk() != null) {
                persons.merge(seat.shelter(), (long) seat.size(), Long::sum);
                totalSeconds += seat.time() * seat.size();
                longest = Math.max(longest, seat.time());
                totalRisk += seat.risk() * seat.size();
            }
        }
        long assigned = persons.values().stream().mapToLong(Long::longValue).sum();
        int[] capacities = places.free(shelters);

        List<Assignment.ShelterLoad> loads = IntStream.range(0, capacities.length)
                .mapToObj(index -> new Assignment.ShelterLoad(
                        shelters.get(index).id(),
                        shelters.get(index).name(),
                        shelters.get(index).position(),
                        capacities[index],
                        persons.getOrDefault(shelters.get(index).id(), 0L),
                        places.tallies().occupancy(shelters.get(index)),
                        shelters.get(index).welfare()))
                .toList();
        return new Assignment(
                UUID.randomUUID().toString(),
                method,
                assigned,
                seats.stream().mapToLong(Seat::size).sum() - assigned,
                Round.seconds(totalSeconds / Math.max(1, assigned)),
                longest,
                Round.fine(totalRisk / Math.max(1, assigned)),
                passNearer,
                choice.optimal(),
                gap == null ? null : Round.fine(gap),
                loads,
                parameters,
                snapshot.basis(),
                snapshot.roadsRevision(),
                false,
                snapshot.closures().whatIfIds(),
                parties.stream().anyMatch(Party::estimated)
                        || shelters.stream()
                                .anyMatch(shelter -> Notes.isEstimate(shelter) && persons.containsKey(shelter.id())),
                assumptions(choice),
                warnings(choice),
                Timestamps.now());
    }

    private List<String> assumptions(Choice choice) {
        List<String> assumptions = new ArrayList<>(choice.assumptions());
        if (parameters.riskPenalty() == 0) {
            assumptions.add("Routes ignore debris, since riskPenalty is 0.");
        }
        assumptions.addAll(Notes.onGuesses(shelters, parties));
        assumptions.addAll(Notes.onWelfare(snapshot));
        if (parameters.people() == AssignmentRequest.People.LAYER) {
            assumptions.addAll(Notes.onOccupants(shelters, places.tallies()));
            Notes.add(
                    assumptions, parties, Throngs::isCrowd, "rows hold over 50 persons, and may split among shelters.");
        }
        ShelterEntrances open = snapshot.openShelters(Mode.WALK);
        Notes.add(
                assumptions,
                open.destinations(),
                PlanSummary::isFarFromRoad,
                "shelters lie 50 m or more from the nearest road, and that stretch counts as a straight line.");
        return assumptions;
    }

    private List<String> warnings(Choice choice) {
        List<String> warnings = new ArrayList<>(snapshot.riskMap().inputs().warnings());
        warnings.addAll(choice.warnings());
        warnings.addAll(Notes.onLeftOut(snapshot));
        Set<String> welfare =
                shelters.stream().filter(Shelter::welfare).map(Shelter::id).collect(Collectors.toSet());
        List<Seat> needy = seats.stream().filter(Seat::needs).toList();
        Notes.add(
                warnings,
                needy,
                seat -> seat.shelter() != null && !welfare.contains(seat.shelter()),
                "parties with needs go to an ordinary shelter, since no welfare shelter that they can reach has room.");

        Notes.add(
                warnings,
                seats,
                seat -> seat.reason() == Seat.Reason.OFF_NETWORK,
                "parties are too far from the area's roads.");
        Notes.add(
                warnings,
                seats,
                seat -> seat.reason() == Seat.Reason.UNREACHABLE,
                "parties have no open way to any shelter.");
        Notes.add(
                warnings,
                seats,
                seat -> seat.reason() == Seat.Reason.NO_ROOM,
                "parties find no room in any shelter that they can reach.");
        return warnings;
    }

    private static boolean isFarFromRoad(Destination shelter) {
        return shelter.pieces().stream().allMatch(piece -> shelter.offRoadFrom(piece) >= Cautions.FAR_METRES);
    }
}

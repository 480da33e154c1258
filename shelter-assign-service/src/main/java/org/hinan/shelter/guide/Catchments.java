package org.hinan.shelter.guide;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.platform.json.Round;
import org.hinan.shelter.plan.Seat;
import org.jspecify.annotations.Nullable;

/**
 * Extends a plan from its parties to every point of the town. Someone who stands where parties stand is one of them.
 * Anyone else goes with those who are nearest along the streets, or to a shelter that is nearer still. Under a
 * district plan, the district that a point lies in decides.
 */
final class Catchments {
    private static final int NO_SEAT = -1;

    private final List<Seat> plan;
    private final List<Shelter> shelters;
    private final Map<Position, Stand> standAt = new HashMap<>();
    private final List<Stand> stands = new ArrayList<>();
    private final WalksTo nearest;
    private final @Nullable DistrictLots districts;

    /**
     * What the plan holds for a walker.
     *
     * @param shelter an id, or null if it has none
     * @param seat the index of the party to go with, or a negative number
     * @param notice what the plan lacks here, if anything
     */
    record Lot(@Nullable String shelter, int seat, @Nullable Notice notice) {}

    /** Divides streets on which nothing is closed, so that a closure never moves those whom it does not touch. */
    Catchments(WalkGraph openStreets, ShelterEntrances entrances, List<Seat> plan, @Nullable DistrictLots districts) {
        this.districts = districts;
        this.plan = plan;
        shelters = entrances.shelters();
        Map<Position, IntArrayList> seatsAt = new LinkedHashMap<>();
        for (int index = 0; index < plan.size(); index++) {
            Seat seat = plan.get(index);
            if (seat.shelter() != null || seat.reason() == Seat.Reason.NO_ROOM) {
                seatsAt.computeIfAbsent(seat.position(), unused -> new IntArrayList(1))
                        .add(index);
            }
        }
        List<Destination> destinations = new ArrayList<>(entrances.destinations());
        Snapper snapper = new Snapper(openStreets.base());
        seatsAt.forEach((position, seats) -> {
            Stand stand = new Stand(plan, seats.toIntArray());
            standAt.put(position, stand);
            stands.add(stand);
        });
        destinations.addAll(List.copyOf(seatsAt.keySet()).parallelStream()
                .map(position -> Destination.at(entrances.bestJoined(snapper.candidates(position)).stream()
                        .toList()))
                .toList());
        nearest = new WalksTo(openStreets, destinations, 0);
    }

    Lot lotOf(Snap snap, Pick pick) {
        if (districts != null) {
            String shelter = districts.shelterAt(snap.point()).orElse(null);
            return new Lot(shelter, NO_SEAT, shelter == null ? Notice.NO_DISTRICT : null);
        }
        Stand here = standAt.get(new Position(
                Round.degrees(snap.point().lon()), Round.degrees(snap.point().lat())));
        if (here != null) {
            return lotAt(here, pick);
        }
        return nearest.from(List.of(Origin.at(snap.spot())))
                .map(WalksTo.Walk::destination)
                .map(index -> index < shelters.size()
                        ? new Lot(shelters.get(index).id(), NO_SEAT, null)
                        : lotAt(stands.get(index - shelters.size()), pick))
                .orElse(new Lot(null, NO_SEAT, null));
    }

    Lot lotOfSeat(int seat) {
        String shelter = plan.get(seat).shelter();
        return new Lot(shelter, seat, shelter == null ? Notice.TOO_FEW_PLANNED : null);
    }

    private Lot lotAt(Stand stand, Pick pick) {
        OptionalInt named = pick.namedIn(stand);
        if (named.isPresent()) {
            return lotOfSeat(named.getAsInt());
        }
        int seat = pick.drawnFrom(stand).orElse(NO_SEAT);
        return new Lot(
                seat == NO_SEAT ? null : plan.get(seat).shelter(),
                seat,
                stand.overflows() ? Notice.TOO_FEW_PLANNED : null);
    }
}

package org.hinan.shelter.guide;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.town.Mode;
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
 * Anyone else goes with the nearest along the streets of those who are on foot and have no needs, or to a shelter that
 * is nearer still. Under a district plan, the district that a point lies in decides.
 */
final class Catchments {
    private static final int NO_SEAT = -1;

    private final List<Seat> plan;
    private final List<Shelter> shelters;
    private final Supplier<NamedSeats> named;
    private final Mode mode;
    private final Map<Key, Stand> standAt = new HashMap<>();
    private final List<Stand> stands = new ArrayList<>();
    private final WalksTo nearest;
    private final @Nullable DistrictLots districts;

    /**
     * What the plan holds for a walker.
     *
     * @param shelter an id, or null if it has none
     * @param seat the index of the party to go with, or a negative number
     * @param notice what the plan lacks here, if anything
     * @param mode that of the people for whom the plan chose it, as is {@code needs}
     * @param named whether the walker is that very party
     */
    record Lot(@Nullable String shelter, int seat, @Nullable Notice notice, Mode mode, boolean needs, boolean named) {

        static Lot ofPlace(@Nullable String shelter, @Nullable Notice notice) {
            return new Lot(shelter, NO_SEAT, notice, Mode.WALK, false, false);
        }
    }

    /** A spot, and a kind of party on it. */
    private record Key(Position position, Mode mode, boolean needs) {

        boolean isOrdinary() {
            return mode == Mode.WALK && !needs;
        }
    }

    /** Divides streets on which nothing is closed, so that a closure never moves those whom it does not touch. */
    Catchments(
            WalkGraph openStreets,
            ShelterEntrances entrances,
            List<Seat> plan,
            Supplier<NamedSeats> named,
            @Nullable DistrictLots districts) {
        this.named = named;
        mode = openStreets.base().mode();
        this.districts = districts;
        this.plan = plan;
        shelters = entrances.shelters();
        Map<Key, IntArrayList> seatsAt = new LinkedHashMap<>();
        for (int index = 0; index < plan.size(); index++) {
            Seat seat = plan.get(index);
            if (seat.shelter() != null || seat.reason() == Seat.Reason.NO_ROOM) {
                seatsAt.computeIfAbsent(
                                new Key(seat.position(), seat.profile().mode(), seat.needs()),
                                unused -> new IntArrayList(1))
                        .add(index);
            }
        }
        List<Destination> destinations = new ArrayList<>(entrances.destinations());
        Snapper snapper = new Snapper(openStreets.base());
        seatsAt.forEach((key, seats) -> standAt.put(key, new Stand(plan, seats.toIntArray())));
        List<Key> ordinary = seatsAt.keySet().stream().filter(Key::isOrdinary).toList();
        ordinary.forEach(key -> stands.add(standAt.get(key)));
        destinations.addAll(ordinary.parallelStream()
                .map(key -> Destination.at(entrances.bestJoined(snapper.candidates(key.position())).stream()
                        .toList()))
                .toList());
        nearest = new WalksTo(openStreets, destinations, 0);
    }

    Lot lotOf(Snap snap, Seeker seeker) {
        if (districts != null) {
            String shelter = districts.shelterAt(snap.point()).orElse(null);
            return Lot.ofPlace(shelter, shelter == null ? Notice.NO_DISTRICT : null);
        }
        OptionalInt own = namedSeat(snap, seeker, null);
        if (own.isPresent()) {
            return lotOfSeat(own.getAsInt());
        }
        Stand here = standAt(snap, seeker);
        if (here != null) {
            return lotAt(here, seeker.pick());
        }
        return nearest.from(List.of(Origin.at(snap.spot())))
                .map(WalksTo.Walk::destination)
                .map(index -> index < shelters.size()
                        ? Lot.ofPlace(shelters.get(index).id(), null)
                        : lotAt(stands.get(index - shelters.size()), seeker.pick()))
                .orElse(Lot.ofPlace(null, null));
    }

    /** The lot of a party with a heading, if the plan names it or its route will be stored. */
    @Nullable
    Lot lotToward(Snap snap, Seeker seeker) {
        String heading = requireNonNull(seeker.heading());
        OptionalInt own = namedSeat(snap, seeker, heading);
        if (own.isPresent()) {
            return lotOfSeat(own.getAsInt());
        }
        if (!seeker.registered()) {
            return null;
        }
        Stand here = standAt(snap, seeker);
        return here == null ? lotOf(snap, seeker) : lotAt(here.toward(heading), seeker.pick());
    }

    private OptionalInt namedSeat(Snap snap, Seeker seeker, @Nullable String heading) {
        return seeker.pick().person() == null
                ? OptionalInt.empty()
                : named.get().of(seeker.pick(), snap.point(), heading);
    }

    /** The parties of the seeker's own kind on the very spot, or else the ordinary ones. */
    private @Nullable Stand standAt(Snap snap, Seeker seeker) {
        Position spot = new Position(
                Round.degrees(snap.point().lon()), Round.degrees(snap.point().lat()));
        Stand alike = standAt.get(new Key(spot, mode, seeker.needs()));
        return alike != null ? alike : standAt.get(new Key(spot, Mode.WALK, false));
    }

    Lot lotOfSeat(int seat) {
        return lotOfSeat(seat, plan.get(seat).shelter() == null, true);
    }

    private Lot lotOfSeat(int index, boolean tooFew, boolean named) {
        Seat seat = plan.get(index);
        return new Lot(
                seat.shelter(),
                index,
                tooFew ? Notice.TOO_FEW_PLANNED : null,
                seat.profile().mode(),
                seat.needs(),
                named);
    }

    private Lot lotAt(Stand stand, Pick pick) {
        OptionalInt own = pick.namedIn(stand);
        if (own.isPresent()) {
            return lotOfSeat(own.getAsInt());
        }
        OptionalInt drawn = pick.drawnFrom(stand);
        return drawn.isPresent()
                ? lotOfSeat(drawn.getAsInt(), stand.overflows(), false)
                : Lot.ofPlace(null, Notice.TOO_FEW_PLANNED);
    }
}

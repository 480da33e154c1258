package org.hinan.shelter.phone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.platform.json.Round;
import org.hinan.shelter.plan.Seat;
import org.jspecify.annotations.Nullable;

/**
 * Extends a plan from its parties to every point of the town. Someone who stands where a party stands is that party.
 * Anyone else goes with the party that is nearest along the streets, or to a shelter that is nearer still.
 */
final class Catchments {

    private final Map<Position, Lot> lots = new HashMap<>();
    private final List<Lot> destinations = new ArrayList<>();
    private final WalksTo nearest;

    /**
     * What the plan holds for a place.
     *
     * @param shelter an id, or null if nobody there has one
     * @param full whether anyone there was left without room
     */
    record Lot(@Nullable String shelter, boolean full) {

        Lot with(Lot other) {
            return new Lot(shelter != null ? shelter : other.shelter, full || other.full);
        }
    }

    /** Divides streets on which nothing is closed, so that a closure never moves those whom it does not touch. */
    Catchments(WalkGraph openStreets, ShelterEntrances shelters, List<Seat> plan) {
        List<Seat> known = plan.stream()
                .filter(seat -> seat.shelter() != null || seat.reason() == Seat.Reason.NO_ROOM)
                .toList();
        known.forEach(seat -> lots.merge(seat.position(), new Lot(seat.shelter(), seat.shelter() == null), Lot::with));
        Map<Lot, List<Piece>> pieces = new LinkedHashMap<>();
        for (int index = 0; index < shelters.shelters().size(); index++) {
            pieces.put(
                    new Lot(shelters.shelters().get(index).id(), false),
                    new ArrayList<>(shelters.destinations().get(index).pieces()));
        }
        Snapper snapper = new Snapper(openStreets.base());
        known.stream()
                .map(Seat::position)
                .distinct()
                .forEach(position -> pieces.computeIfAbsent(lots.get(position), lot -> new ArrayList<>())
                        .addAll(Destination.at(shelters.bestJoined(snapper.candidates(position)).stream()
                                        .toList())
                                .pieces()));
        destinations.addAll(pieces.keySet());
        nearest = new WalksTo(
                openStreets, pieces.values().stream().map(Destination::new).toList(), 0);
    }

    Lot lotOf(Snap snap) {
        Position position = new Position(
                Round.degrees(snap.point().lon()), Round.degrees(snap.point().lat()));
        return Optional.ofNullable(lots.get(position))
                .or(() ->
                        nearest.from(List.of(Origin.at(snap.spot()))).map(walk -> destinations.get(walk.destination())))
                .orElse(new Lot(null, false));
    }
}

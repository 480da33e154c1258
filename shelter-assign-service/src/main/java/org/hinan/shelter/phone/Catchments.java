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

/**
 * Extends a plan from its parties to every point of the town. Someone who stands where a party stands is that party.
 * Anyone else goes with the party that is nearest along the streets, or to a shelter that is nearer still.
 */
final class Catchments {

    private final Map<Position, Seat> seats = new HashMap<>();
    private final List<String> shelterIds = new ArrayList<>();
    private final WalksTo nearest;

    /** Divides streets on which nothing is closed, so that a closure never moves those whom it does not touch. */
    Catchments(WalkGraph openStreets, ShelterEntrances shelters, List<Seat> plan) {
        Map<String, List<Piece>> pieces = new LinkedHashMap<>();
        for (int index = 0; index < shelters.shelters().size(); index++) {
            pieces.put(
                    shelters.shelters().get(index).id(),
                    new ArrayList<>(shelters.destinations().get(index).pieces()));
        }
        Snapper snapper = new Snapper(openStreets.base());
        for (Seat seat : plan) {
            seats.merge(seat.position(), seat, (first, later) -> first.shelter() != null ? first : later);
            List<Piece> ofShelter = pieces.get(seat.shelter());
            if (ofShelter != null) {
                ofShelter.addAll(Destination.at(shelters.bestJoined(snapper.candidates(seat.position())).stream()
                                .toList())
                        .pieces());
            }
        }
        shelterIds.addAll(pieces.keySet());
        nearest = new WalksTo(
                openStreets, pieces.values().stream().map(Destination::new).toList(), 0);
    }

    /** The party that stands at a position. */
    Optional<Seat> seatAt(Position position) {
        return Optional.ofNullable(
                seats.get(new Position(Round.degrees(position.lon()), Round.degrees(position.lat()))));
    }

    /** The id of the shelter for a point. */
    Optional<String> shelterFor(Snap snap) {
        return seatAt(snap.point())
                .map(Seat::shelter)
                .or(() ->
                        nearest.from(List.of(Origin.at(snap.spot()))).map(walk -> shelterIds.get(walk.destination())));
    }
}

package org.hinan.route.walking;

import java.util.List;
import java.util.Optional;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Spot;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;

/**
 * The first stop of an evacuation in two stages.
 *
 * @param stop where the shortest walk from the start reaches the place
 */
public record Gathering(Shelter place, Stop stop) {

    /** The temporary gathering place nearest on foot, of those from which an open way leads on to one of the goals. */
    public static Optional<Gathering> nearest(
            WalkGraph streets, List<Origin> origins, ShelterEntrances places, List<Destination> goals) {
        WalksTo onward = new WalksTo(streets, goals, 0);
        List<Destination> usable = places.destinations().stream()
                .map(place -> place.only(piece -> onward.from(List.of(Origin.at(new Spot(piece.link(), piece.from()))))
                        .isPresent()))
                .toList();
        WalksTo walks = new WalksTo(streets, usable, 0);
        return walks.from(origins).map(walk -> {
            Shelter place = places.shelters().get(walk.destination());
            Spot spot = walks.endOf(walk);
            Snap snap = new Snap(
                    place.position(), spot, walk.offRoad(), streets.base().component(spot.link()));
            return new Gathering(place, new Stop(snap, snap));
        });
    }
}

package org.hinan.shelter.crowd;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.walk.Itinerary;

/**
 * A route to a shelter.
 *
 * @param shelter its index among the crowd's shelters
 * @param pieces at least one, each beginning where the one before ends
 * @param offRoad metres from the last piece to the shelter, in a straight line
 */
public record Way(int shelter, List<Piece> pieces, double offRoad) {

    /** A way to a shelter that stands on a road. */
    public Way(int shelter, List<Piece> pieces) {
        this(shelter, pieces, 0);
    }

    static Way along(Itinerary walk, int shelter) {
        return new Way(shelter, walk.pieces(), walk.offRoad());
    }

    public Spot end() {
        Piece last = pieces.get(pieces.size() - 1);
        return new Spot(last.link(), last.to());
    }

    public double metres() {
        return pieces.stream().mapToDouble(Piece::length).sum() + offRoad;
    }
}

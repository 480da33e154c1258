package org.hinan.network.walk;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;

/**
 * A walk, measured.
 *
 * @param pieces at least one, each beginning where the one before ends
 * @param length metres, on the roads and off them
 * @param offRoad the metres of it that lie between the last piece and the destination, in a straight line
 */
public record Itinerary(List<Piece> pieces, double length, double risk, double offRoad) {

    /** A walk that ends on a road. */
    public Itinerary(List<Piece> pieces, double length, double risk) {
        this(pieces, length, risk, 0);
    }

    /** The same walk, and then some metres from its last road. */
    public Itinerary thenOffRoad(double metres) {
        return new Itinerary(pieces, length + metres, risk, offRoad + metres);
    }

    public Spot end() {
        Piece last = pieces.get(pieces.size() - 1);
        return new Spot(last.link(), last.to());
    }
}

package org.hinan.network.walk;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;

/**
 * A walk, measured.
 *
 * @param pieces at least one, each beginning where the one before ends
 * @param length metres
 */
public record Itinerary(List<Piece> pieces, double length, double risk) {

    public Spot end() {
        Piece last = pieces.get(pieces.size() - 1);
        return new Spot(last.link(), last.to());
    }
}

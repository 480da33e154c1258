package org.hinan.shelter.crowd;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;

/**
 * A route to a shelter.
 *
 * @param shelter its index among the crowd's shelters
 * @param pieces at least one, each beginning where the one before ends
 */
public record Way(int shelter, List<Piece> pieces) {
    public Spot end() {
        Piece last = pieces.get(pieces.size() - 1);
        return new Spot(last.link(), last.to());
    }

    public double metres() {
        return pieces.stream().mapToDouble(Piece::length).sum();
    }
}

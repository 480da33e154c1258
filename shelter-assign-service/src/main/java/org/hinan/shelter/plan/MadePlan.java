package org.hinan.shelter.plan;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;

/**
 * A plan that is not stored yet.
 *
 * @param ways by seat, the route that the plan chose; no routes at all if it leaves everyone on the cheapest
 */
public record MadePlan(Assignment assignment, List<Seat> seats, List<List<Piece>> ways, StreetNetwork network) {
    /** A seat's chosen route, which is empty if there is none. */
    public List<Piece> wayOf(int seat) {
        return ways.isEmpty() ? List.of() : ways.get(seat);
    }
}

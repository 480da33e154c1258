package org.hinan.shelter.guide;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.hinan.network.street.Piece;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.following.Rejoin;

/**
 * For each link on a plan's open routes to one shelter, the seat whose route has the least left to walk from there.
 *
 * <p>It guides a phone of which only the position and the shelter are known. Following whichever party stands nearest
 * could lead such a phone to and fro between two routes. Here, what is left shrinks with every link, so it arrives.
 */
final class RoutesByLink {

    private final Int2ObjectMap<Best> best = new Int2ObjectOpenHashMap<>();

    private record Best(int seat, double metresLeft) {}

    RoutesByLink(int[] seats, IntFunction<List<Piece>> wayOf, WalkGraph streets) {
        for (int seat : seats) {
            List<Piece> way = wayOf.apply(seat);
            double left = 0;
            for (int index = way.size() - 1; index >= 0 && Rejoin.canWalk(way.get(index), true, streets); index--) {
                Piece piece = way.get(index);
                left += piece.length();
                Best known = best.get(piece.link());
                if (piece.length() == streets.network().length(piece.link())
                        && (known == null || left < known.metresLeft())) {
                    best.put(piece.link(), new Best(seat, left));
                }
            }
        }
    }

    /** A negative number if no route runs along the whole link. */
    int seatOn(int link) {
        Best found = best.get(link);
        return found == null ? -1 : found.seat();
    }
}

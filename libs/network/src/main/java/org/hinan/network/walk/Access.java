package org.hinan.network.walk;

import java.util.Comparator;
import java.util.List;
import org.hinan.network.street.Piece;

/**
 * The piece of a link that lies between a spot and a node of the graph, in the direction walked.
 *
 * @param offRoad for a way to a destination, the metres still to walk from its end
 */
public record Access(int node, Piece piece, double offRoad) {

    public Access(int node, Piece piece) {
        this(node, piece, 0);
    }

    /** Metres, on the road and off it. */
    public double length() {
        return piece.length() + offRoad;
    }

    /** The shortest piece among those that join a node, of which there must be one. Both ends of a loop join the same. */
    public static Piece shortestTo(int node, List<Access> ways) {
        return ways.stream()
                .filter(way -> way.node() == node)
                .map(Access::piece)
                .min(Comparator.comparingDouble(Piece::length))
                .orElseThrow();
    }
}

package org.hinan.network.walk;

import java.util.List;
import org.hinan.network.scenario.Closure;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;

/**
 * Where a walk on open streets begins.
 *
 * @param wayOut what must first be walked inside closures to get there; empty for most walks
 * @param insideOf the closures that the walker stands in
 */
public record Origin(Spot spot, List<Piece> wayOut, List<Closure> insideOf) {

    public static Origin at(Spot spot) {
        return new Origin(spot, List.of(), List.of());
    }
}

package org.hinan.restoration.roads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.Piece;

/**
 * The part of a closure that lies on one link.
 *
 * @param pieces the damaged stretches, at least one
 */
public record LinkDamage(Closure closure, List<Piece> pieces) {
    /** One for each closure and each link that it touches. */
    public static List<LinkDamage> of(Closures closures) {
        List<LinkDamage> damage = new ArrayList<>();
        for (Closure closure : closures.all()) {
            Map<Integer, List<Piece>> byLink = new LinkedHashMap<>();
            for (Piece piece : closure.pieces()) {
                byLink.computeIfAbsent(piece.link(), link -> new ArrayList<>()).add(piece);
            }
            byLink.values().forEach(pieces -> damage.add(new LinkDamage(closure, pieces)));
        }
        return damage;
    }

    public int link() {
        return pieces.get(0).link();
    }
}

package org.hinan.restoration.roads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Damage to one link of an area.
 *
 * @param pieces the damaged stretches, at least one
 * @param closure the report of it, if there is one
 */
public record LinkDamage(
        int link,
        Effect effect,
        List<Piece> pieces,
        @Nullable Closure closure) {
    /** One for each closure and each link that it touches. */
    public static List<LinkDamage> of(Closures closures) {
        List<LinkDamage> damage = new ArrayList<>();
        for (Closure closure : closures.all()) {
            Map<Integer, List<Piece>> byLink = new LinkedHashMap<>();
            for (Piece piece : closure.pieces()) {
                byLink.computeIfAbsent(piece.link(), link -> new ArrayList<>()).add(piece);
            }
            byLink.forEach((link, pieces) -> damage.add(new LinkDamage(link, closure.effect(), pieces, closure)));
        }
        return damage;
    }

    /** A line, or several where the closure touches the link more than once. */
    public Geometry geometry(StreetNetwork streets) {
        LineString[] lines =
                pieces.stream().map(piece -> streets.lineOf(List.of(piece))).toArray(LineString[]::new);
        return lines.length == 1 ? lines[0] : Wgs84.FACTORY.createMultiLineString(lines);
    }
}

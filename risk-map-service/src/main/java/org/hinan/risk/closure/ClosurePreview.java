package org.hinan.risk.closure;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.platform.json.Round;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * What a closure would do.
 *
 * @param closes the stretches of road that it would affect; none if it touches no road, in which case it would be refused
 * @param spares the stretches of flyovers and tunnels that would stay open, and that "allLevels" would close too
 * @param warnings those that the closure itself would give
 */
record ClosurePreview(List<RoadStretch> closes, List<RoadStretch> spares, List<String> warnings) {

    /**
     * A link, or a part of one.
     *
     * @param link the link's id
     * @param name the road's name, if it has one
     * @param length metres
     */
    record RoadStretch(String link, @Nullable String name, Level level, double length, Geometry geometry) {

        static RoadStretch of(Piece piece, StreetNetwork roads) {
            Link link = roads.link(piece.link());
            return new RoadStretch(
                    link.id(),
                    link.road().name(),
                    link.road().level(),
                    Round.metres(piece.length()),
                    roads.lineOf(List.of(piece)));
        }
    }

    static ClosurePreview of(Site site, StreetNetwork roads) {
        return new ClosurePreview(
                site.pieces().stream()
                        .map(piece -> RoadStretch.of(piece, roads))
                        .toList(),
                site.spared().stream()
                        .map(piece -> RoadStretch.of(piece, roads))
                        .toList(),
                site.warnings());
    }
}

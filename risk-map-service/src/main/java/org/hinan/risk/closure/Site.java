package org.hinan.risk.closure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.ClosureRow;
import org.hinan.risk.placing.Placing;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Where a new closure lies.
 *
 * @param geometry what is kept of it, in order to find it again on new roads
 * @param spared the stretches of flyovers and tunnels that stay open
 */
record Site(
        ClosureRow.Extent extent, Geometry geometry, List<Piece> pieces, List<Piece> spared, List<String> warnings) {

    private static final int IDS_SHOWN = 10;

    /** The place of a request on some roads, or a 422 if it has none. */
    static Site of(ClosureRequest request, StreetNetwork roads) {
        Geometry drawn = request.geometry();
        if (drawn == null) {
            return ofLinks(requireNonNull(request.links()), roads);
        }
        boolean allLevels = requireNonNullElse(request.allLevels(), false);
        Geometry shape = Placing.shapeOf(drawn, requireNonNullElse(request.radius(), 0.0));
        Placing placing = new Placing(shape, allLevels, roads);
        return new Site(
                allLevels ? ClosureRow.Extent.ALL_LEVELS : ClosureRow.Extent.DRAWN,
                shape,
                placing.pieces(),
                placing.sparedPieces(),
                warningsOf(placing, roads));
    }

    /** Refuses a drawing that would close nothing. */
    Site requireRoad() {
        if (pieces.isEmpty()) {
            throw ApiException.unprocessable(
                    "'geometry' touches no road, so it closes nothing. Check that it is [longitude, latitude], and that a point is within %.0f m of a road."
                            .formatted(Placing.MAX_POINT_METRES));
        }
        return this;
    }

    private static List<String> warningsOf(Placing placing, StreetNetwork roads) {
        List<String> warnings = new ArrayList<>();
        List<Integer> spared = placing.spared();
        if (!spared.isEmpty()) {
            warnings.add(
                    "%d links on bridges or in tunnels pass over or under it, and stay open: %s. Add \"allLevels\": true to close them too."
                            .formatted(spared.size(), firstIds(spared, roads)));
        }
        if (!placing.missed().isEmpty()) {
            warnings.add(
                    "The line cuts a bridge. It does not touch these links beside it, which stay open: %s. To close them, draw on them."
                            .formatted(firstIds(placing.missed(), roads)));
        }
        return warnings;
    }

    private static String firstIds(List<Integer> links, StreetNetwork roads) {
        return links.stream()
                .limit(IDS_SHOWN)
                .map(link -> roads.link(link).id())
                .collect(Collectors.joining(", "));
    }

    private static Site ofLinks(List<String> ids, StreetNetwork roads) {
        List<Piece> pieces = new ArrayList<>();
        for (String id : new LinkedHashSet<>(ids)) {
            int link = roads.findLink(id)
                    .orElseThrow(() -> ApiException.unprocessable(
                            "'links' names '%s', which is not a link of this area. Take the ids from a scenario's /links."
                                    .formatted(id)));
            pieces.add(roads.whole(link, true));
        }
        LineString[] lines =
                pieces.stream().map(piece -> roads.link(piece.link()).line()).toArray(LineString[]::new);
        return new Site(
                ClosureRow.Extent.LINKS, Wgs84.FACTORY.createMultiLineString(lines), pieces, List.of(), List.of());
    }
}

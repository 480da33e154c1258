package org.hinan.risk.closure;

import java.time.Instant;
import java.util.List;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.json.Round;
import org.hinan.platform.store.ClosureRow;
import org.jspecify.annotations.Nullable;

/**
 * A closure in force.
 *
 * @param links the ids of the links that it affects, whole or in part
 * @param length the metres of road that it affects
 * @param scenario the scenario of a what-if, or null for a real report
 * @param warnings when it is made: what it left open that the reporter may have meant to close
 */
record ClosureProperties(
        String id,
        List<String> links,
        double length,
        Effect effect,
        @Nullable Double repairDays,
        @Nullable String reason,
        @Nullable String scenario,
        Instant createdAt,
        List<String> warnings) {

    static ClosureProperties of(ClosureRow row, StreetNetwork network, List<String> warnings) {
        Closure closure = row.toClosure(network);
        return new ClosureProperties(
                row.id(),
                closure.pieces().stream()
                        .map(piece -> network.link(piece.link()).id())
                        .distinct()
                        .toList(),
                Round.metres(
                        closure.pieces().stream().mapToDouble(Piece::length).sum()),
                closure.effect(),
                closure.repairDays(),
                closure.reason(),
                row.scenario(),
                row.createdAt(),
                warnings);
    }
}

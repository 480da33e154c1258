package org.hinan.risk.closure;

import java.time.Instant;
import java.util.List;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.store.ClosureRow;
import org.jspecify.annotations.Nullable;

/**
 * A closure in force.
 *
 * @param links the ids of the links that it affects
 * @param scenario the scenario of a what-if, or null for a real report
 */
record ClosureProperties(
        String id,
        List<String> links,
        Effect effect,
        @Nullable Double repairDays,
        @Nullable String reason,
        @Nullable String scenario,
        Instant createdAt) {

    static Feature<ClosureProperties> feature(ClosureRow row, StreetNetwork network) {
        Closure closure = row.toClosure(network);
        List<String> links = closure.pieces().stream()
                .map(piece -> network.link(piece.link()).id())
                .distinct()
                .toList();
        return new Feature<>(
                row.id(),
                row.geometry(),
                new ClosureProperties(
                        row.id(),
                        links,
                        closure.effect(),
                        closure.repairDays(),
                        closure.reason(),
                        row.scenario(),
                        row.createdAt()));
    }
}

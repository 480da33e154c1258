package org.hinan.risk.area;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A town.
 *
 * @param fictional true for made-up data, which must never guide anyone
 * @param attribution the credit to show with its map
 * @param bbox west, south, east and north of its roads, or null while it has none
 */
public record Area(
        String id,
        String name,
        boolean fictional,
        @Nullable String attribution,
        @Nullable List<Double> bbox,
        Counts counts) {

    /**
     * The size of each layer.
     *
     * @param nodes junctions and ends of links
     * @param people rows of that layer, each of which is a party
     * @param persons everyone in those parties
     */
    public record Counts(
            long nodes, long links, long buildings, long shelters, long districts, long people, long persons) {}
}

package org.hinan.network.town;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A building that can shed debris. A null field is one that the source did not state.
 *
 * @param footprint a valid polygon or multipolygon
 * @param year the year in which it was built
 * @param use an OpenStreetMap {@code building} value, such as {@code apartments}
 */
public record Building(
        String id,
        Geometry footprint,
        @Nullable Integer storeys,
        @Nullable Double heightMetres,
        @Nullable Structure structure,
        @Nullable Integer year,
        @Nullable String use) {}

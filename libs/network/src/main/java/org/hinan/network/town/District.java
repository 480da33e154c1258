package org.hinan.network.town;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A neighbourhood.
 *
 * @param population persons, or null if unknown
 * @param outline a valid polygon or multipolygon
 */
public record District(String id, String name, @Nullable Integer population, Geometry outline) {}

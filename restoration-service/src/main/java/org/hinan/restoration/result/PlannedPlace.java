package org.hinan.restoration.result;

import org.hinan.network.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * A place between which and the others accessibility is measured.
 *
 * @param node an id, unless it stands partway along a link
 * @param link the id of that link
 * @param position on an area, where it joins the roads
 * @param distance on an area, metres from the place itself to there
 * @param share its part of all trip ends
 * @param reconnectedDay from when a road joins it to the main body of places; the first planned day if one always did, and null for never
 */
public record PlannedPlace(
        @Nullable String name,
        @Nullable String node,
        @Nullable String link,
        @Nullable Position position,
        @Nullable Double distance,
        double share,
        @Nullable Double reconnectedDay) {}

package org.hinan.restoration.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.hinan.network.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where a place or a depot joins the roads.
 *
 * @param node an id, unless it stands partway along a link
 * @param link the id of that link
 * @param position on an area
 * @param distance on an area, metres from the thing itself to there
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PlacedNode(
        @Nullable String node,
        @Nullable String link,
        @Nullable Position position,
        @Nullable Double distance) {}

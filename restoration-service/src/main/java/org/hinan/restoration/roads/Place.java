package org.hinan.restoration.roads;

import org.hinan.network.geo.Position;
import org.hinan.network.street.Spot;
import org.jspecify.annotations.Nullable;

/**
 * Something whose trips matter, or a depot, on a {@link DrivingNetwork}.
 *
 * @param name of the shelter or the district that it stands for
 * @param point where the thing itself is
 * @param spot where it joins the roads
 */
public record Place(@Nullable String name, Position point, Spot spot) {}

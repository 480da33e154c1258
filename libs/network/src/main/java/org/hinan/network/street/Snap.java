package org.hinan.network.street;

import org.hinan.network.geo.Position;

/**
 * Where a point joins the network.
 *
 * @param point the point as it was given
 * @param distanceMetres from the point to the spot, in a straight line
 * @param component see {@link ModeGraph#component}
 */
public record Snap(Position point, Spot spot, double distanceMetres, int component) {}

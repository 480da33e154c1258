package org.hinan.restoration.roads;

import org.jspecify.annotations.Nullable;

/**
 * Something whose trips matter, at a node of a {@link DrivingNetwork}.
 *
 * @param name of the shelter or the district that it stands for
 * @param distanceMetres from the thing itself to the node
 */
public record Place(int node, @Nullable String name, double distanceMetres) {}

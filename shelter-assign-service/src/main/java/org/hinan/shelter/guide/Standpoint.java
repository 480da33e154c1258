package org.hinan.shelter.guide;

import java.util.List;
import org.hinan.network.street.Snap;
import org.hinan.network.walk.Origin;

/**
 * A position, placed on the streets.
 *
 * @param nearest the nearest road
 * @param snap the road from which a walk begins
 * @param atBarrier whether a short closure is so near that GPS cannot say on which side of it the walker is
 */
public record Standpoint(Snap nearest, Snap snap, List<Origin> origins, boolean atBarrier) {}

package org.hinan.network.town;

import java.util.Set;
import org.locationtech.jts.geom.LineString;

/**
 * A stretch of road from one junction or dead end to the next. A link also ends at a barrier, and where its
 * {@link Road} changes. Links meet where they name the same node.
 *
 * @param line runs from node {@code from} to node {@code to}
 * @param stoppedAtFrom who cannot pass the node {@code from}, because of a gate, a wall or the like
 * @param stoppedAtTo who cannot pass the node {@code to}
 */
public record Link(
        String id, String from, String to, LineString line, Road road, Set<Mode> stoppedAtFrom, Set<Mode> stoppedAtTo) {

    public Link withWidth(double metres) {
        Road measured = new Road(
                road.name(),
                road.englishName(),
                road.roadClass(),
                metres,
                road.speedKmh(),
                road.level(),
                road.modes(),
                road.privateModes(),
                road.walkDirection(),
                road.driveDirection(),
                road.traits());
        return new Link(id, from, to, line, measured, stoppedAtFrom, stoppedAtTo);
    }
}

package org.hinan.network.walk;

import org.hinan.network.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * One direction to follow.
 *
 * @param turn what to do at its start
 * @param instruction the direction as a sentence
 * @param name the street, if it has a name
 * @param length metres until the next step
 * @param position where it starts
 */
public record Step(Turn turn, String instruction, @Nullable String name, double length, Position position) {

    /** What a walker does at the start of a step. */
    public enum Turn {
        DEPART,
        STRAIGHT,
        SLIGHT_LEFT,
        LEFT,
        SLIGHT_RIGHT,
        RIGHT,
        BACK,
        ARRIVE
    }
}

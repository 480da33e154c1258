package org.hinan.network.walk;

import java.util.List;
import org.hinan.network.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * One direction to follow.
 *
 * @param turn what to do at its start
 * @param instruction the direction as a sentence
 * @param name the street, or the one that its pavement runs beside, if that has a name
 * @param length metres until the next step
 * @param position where it starts
 * @param bearing the way to face at its start, in degrees clockwise from north, from 0 to 359
 * @param flags what lies along it
 * @param landmark a named place or crossroads at its start
 */
public record Step(
        Turn turn,
        String instruction,
        @Nullable String name,
        double length,
        Position position,
        int bearing,
        List<Flag> flags,
        @Nullable String landmark) {

    /** A step that faces north, with nothing of note on it. */
    public Step(Turn turn, String instruction, @Nullable String name, double length, Position position) {
        this(turn, instruction, name, length, position, 0, List.of(), null);
    }

    /** Something that lies along a step. */
    public enum Flag {
        STEPS,
        ESCALATOR,
        FORD,
        TIDAL,
        BRIDGE,
        TUNNEL,
        INDOOR,
        CROSSING,
        CARRIAGEWAY,
        STEEP,
        ROUGH,
        HOURS,
        PRIVATE,
        OFF_ROAD
    }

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

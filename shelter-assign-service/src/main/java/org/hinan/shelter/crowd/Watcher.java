package org.hinan.shelter.crowd;

/** Hears what happens in a simulation. */
public interface Watcher {
    Watcher NONE = new Watcher() {};

    /** A party steps onto the piece at an index of its present way. */
    default void entered(int party, int piece, double seconds) {}

    /** A shelter has no room for a party. */
    default void turnedAway(int party, int shelter, double seconds) {}

    /** From this second on, a link holds another number of persons. Seconds never go back. */
    default void counted(int link, int persons, int second) {}
}

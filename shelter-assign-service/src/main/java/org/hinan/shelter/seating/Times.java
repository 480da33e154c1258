package org.hinan.shelter.seating;

/**
 * The seconds from each party to each shelter, infinite where it cannot get there. They need not be stored: a million
 * parties share the times of the junctions next to them.
 */
public interface Times {

    float seconds(int party, int shelter);

    /** Writes a party's {@link #seconds} to every shelter, which is much faster than asking for each. */
    void row(int party, float[] seconds);

    /** No finite time is above this. */
    float ceiling();
}

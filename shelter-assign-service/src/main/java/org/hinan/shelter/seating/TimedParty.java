package org.hinan.shelter.seating;

/** A time and a party in one long, which sorts by time and then by party: the bits of floats of zero or more are in order. */
final class TimedParty {

    private TimedParty() {}

    static long of(float seconds, int party) {
        return (long) Float.floatToIntBits(Math.abs(seconds)) << Integer.SIZE | party;
    }

    static float seconds(long timed) {
        return Float.intBitsToFloat((int) (timed >>> Integer.SIZE));
    }

    static int party(long timed) {
        return (int) timed;
    }
}

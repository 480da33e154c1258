package org.hinan.shelter.congestion;

import org.hinan.shelter.crowd.Way;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and what happened when everyone followed it.
 *
 * @param ways by party; null where it has no seat
 * @param seconds by party with a seat, when it arrived
 * @param seated persons
 * @param totalCost the seconds of all seated persons, with the price of their risk
 */
public record Trial(@Nullable Way[] ways, double[] seconds, long seated, double totalCost) {
    /** The one that seats more persons, or else costs less. */
    Trial better(Trial other) {
        return other.seated > seated || (other.seated == seated && other.totalCost < totalCost) ? other : this;
    }
}

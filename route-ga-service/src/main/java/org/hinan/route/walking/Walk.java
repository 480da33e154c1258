package org.hinan.route.walking;

import org.hinan.network.walk.Itinerary;
import org.hinan.route.search.Trade;

/**
 * A way to one of several destinations.
 *
 * @param destination its index in the list
 */
public record Walk(Itinerary itinerary, int destination) implements Trade {
    @Override
    public double length() {
        return itinerary.length();
    }

    @Override
    public double risk() {
        return itinerary.risk();
    }
}

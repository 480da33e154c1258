package org.hinan.route.walking;

import java.util.List;
import org.hinan.network.walk.Itinerary;
import org.hinan.route.search.Trade;

/**
 * A way to one of several destinations.
 *
 * @param destination its index in the list
 * @param legs the itinerary, split at any stop
 */
public record Walk(Itinerary itinerary, int destination, List<Itinerary> legs) implements Trade {

    public Walk(Itinerary itinerary, int destination) {
        this(itinerary, destination, List.of(itinerary));
    }

    @Override
    public double length() {
        return itinerary.length();
    }

    @Override
    public double risk() {
        return itinerary.risk();
    }
}

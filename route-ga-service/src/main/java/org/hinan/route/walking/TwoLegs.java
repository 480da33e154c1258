package org.hinan.route.walking;

import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.street.Piece;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalkGraph;
import org.hinan.route.method.Findings;
import org.hinan.route.method.Searcher;
import org.hinan.route.search.Trade;
import org.hinan.route.search.Undominated;

/**
 * A trip by way of a stop, under one limit for its whole length. Length and risk are the sums over its legs, so every
 * trip on the front is made of a walk from each leg's front. Pairing fronts of a and b walks takes O(ab log ab).
 */
public record TwoLegs(WalkGraph streets, Leg first, Leg second) {
    private record Pairing(Walk first, Walk second) implements Trade {
        @Override
        public double length() {
            return first.length() + second.length();
        }

        @Override
        public double risk() {
            return first.risk() + second.risk();
        }
    }

    public double leastLength() {
        return first.leastLength() + second.leastLength();
    }

    /** The front within a limit, which must be no less than {@link #leastLength}. */
    public Findings<Walk> within(double maxLength, Searcher searcher) {
        double spare = Math.max(0, maxLength - leastLength());
        Findings<Walk> before = first.within(first.leastLength() + spare, searcher);
        Findings<Walk> after = second.within(second.leastLength() + spare, searcher);
        Undominated<Pairing> found = new Undominated<>(new Pairing(before.shortest(), after.shortest()));
        for (Walk toStop : before.front()) {
            after.front().stream()
                    .map(onward -> new Pairing(toStop, onward))
                    .takeWhile(pairing -> pairing.fits(maxLength))
                    .forEach(found::offer);
        }
        return new Findings<>(
                found.routes().stream().map(this::joined).toList(),
                before.optimal() && after.optimal(),
                List.of(before.convergence().get(0), after.convergence().get(0)));
    }

    private Walk joined(Pairing pairing) {
        List<Piece> both = Stream.of(pairing.first(), pairing.second())
                .flatMap(walk -> walk.itinerary().pieces().stream())
                .toList();
        // This makes one piece of a link that is walked straight through the stop.
        List<Piece> pieces =
                streets.itinerary(Origin.at(first.origin().spot()), both).pieces();
        return new Walk(
                new Itinerary(
                        pieces,
                        pairing.length(),
                        pairing.risk(),
                        pairing.second().itinerary().offRoad()),
                pairing.second().destination(),
                List.of(pairing.first().itinerary(), pairing.second().itinerary()));
    }
}

package org.hinan.route.walking;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinan.network.street.Piece;
import org.hinan.network.walk.Access;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.WalkGraph;
import org.hinan.route.method.Findings;
import org.hinan.route.method.Searcher;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.RouteProblem;
import org.hinan.route.search.RouteSearch;
import org.hinan.route.search.Terminal;
import org.hinan.route.search.Undominated;

/**
 * The walks from one origin to any of some destinations. The part-links at either end become the terminals of a search
 * of the graph, and walks that never leave the origin's link are weighed beside what it finds.
 */
public final class Leg implements AutoCloseable {
    private final WalkGraph streets;
    private final Origin origin;
    private final List<Access> exits;
    private final List<Access> entrances = new ArrayList<>();
    private final IntArrayList entranceDestinations = new IntArrayList();
    private final List<Walk> directWalks = new ArrayList<>();
    private final RouteSearch search;

    private Leg(WalkGraph streets, Origin origin, List<Destination> destinations) {
        this.streets = streets;
        this.origin = origin;
        exits = streets.leaving(origin.spot());
        for (int index = 0; index < destinations.size(); index++) {
            addDestination(index, destinations.get(index));
        }
        List<Terminal> starts = new ArrayList<>();
        for (Access exit : exits) {
            Itinerary toNode = streets.itinerary(origin, List.of(exit.piece()));
            starts.add(new Terminal(exit.node(), toNode.length(), toNode.risk()));
        }
        List<Terminal> goals = entrances.stream()
                .map(way -> new Terminal(way.node(), way.length(), streets.riskOf(way.piece())))
                .toList();
        search = new RouteSearch(new RouteProblem(streets.graph(), streets.lengths(), streets.risks(), starts, goals));
    }

    /** The leg from the first of some origins that reaches a destination, if any does. The caller closes it. */
    public static Optional<Leg> between(WalkGraph streets, List<Origin> origins, List<Destination> destinations) {
        for (Origin origin : origins) {
            Leg leg = new Leg(streets, origin, destinations);
            if (leg.shortWalks().findAny().isPresent()) {
                return Optional.of(leg);
            }
            leg.close();
        }
        return Optional.empty();
    }

    private void addDestination(int index, Destination destination) {
        for (Access entrance : streets.entering(destination)) {
            entrances.add(entrance);
            entranceDestinations.add(index);
        }
        for (Piece target : destination.pieces()) {
            streets.direct(origin.spot(), target)
                    .map(way -> streets.itinerary(origin, List.of(way)).thenOffRoad(destination.offRoadFrom(target)))
                    .ifPresent(way -> directWalks.add(new Walk(way, index)));
        }
    }

    public Origin origin() {
        return origin;
    }

    /** The metres of the shortest walk, including any way out of a closure. */
    public double leastLength() {
        return shortest().length();
    }

    /** The front within a limit, which must be no less than {@link #leastLength}. */
    public Findings<Walk> within(double maxLength, Searcher searcher) {
        Findings<GraphRoute> onGraph = searcher.within(search, maxLength);
        Undominated<Walk> found = new Undominated<>(shortest());
        directWalks.stream().filter(walk -> walk.fits(maxLength)).forEach(found::offer);
        double riskToBeat = found.safest().risk();
        onGraph.front().forEach(route -> found.offer(walkOf(route)));
        List<Double> convergence = onGraph.convergence().get(0).stream()
                .map(risk -> Math.min(risk, riskToBeat))
                .toList();
        List<Walk> front = found.routes();
        return new Findings<>(
                front,
                onGraph.optimal() || front.get(0).risk() == 0,
                List.of(convergence.isEmpty() ? List.of(found.safest().risk()) : convergence));
    }

    @Override
    public void close() {
        search.close();
    }

    private Walk shortest() {
        return shortWalks().min(Comparator.comparingDouble(Walk::length)).orElseThrow();
    }

    private Stream<Walk> shortWalks() {
        return Stream.concat(directWalks.stream(), search.shortest().map(this::walkOf).stream());
    }

    private Walk walkOf(GraphRoute route) {
        Piece first = exits.get(route.start()).piece();
        Access last = entrances.get(route.goal());
        return new Walk(
                streets.itinerary(origin, first, route.arcs(), last.piece()).thenOffRoad(last.offRoad()),
                entranceDestinations.getInt(route.goal()));
    }
}

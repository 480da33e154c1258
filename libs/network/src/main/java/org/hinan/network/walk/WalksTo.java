package org.hinan.network.walk;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest walk from everywhere to the cheapest of some destinations: one backward Dijkstra search, O(m log n).
 * A walk costs its metres plus a price for each unit of risk. A destination that needs no last-resort way comes before
 * any that does. Once built, it can be read from many threads.
 */
public final class WalksTo {

    private final WalkGraph streets;
    private final double metresPerRisk;
    private final List<Access> entrances = new ArrayList<>();
    private final IntArrayList entranceDestinations = new IntArrayList();
    private final Int2ObjectMap<List<Target>> targetsOnLink = new Int2ObjectOpenHashMap<>();
    private final ShortestPaths paths;
    private final int[] entranceOfNode;
    private final double[] metresOfNode;
    private final double[] riskOfNode;

    /**
     * The cheapest walk from one origin.
     *
     * @param destination its index in the list
     * @param first the piece walked on the origin's link
     * @param node where it joins the graph, or {@link ShortestPaths#NONE} if the first piece is all of it
     * @param length metres, including the way out of a closure and {@code offRoad}
     * @param offRoad metres from the last road to the destination
     */
    public record Walk(
            Origin origin, int destination, Piece first, int node, double length, double risk, double offRoad) {

        /** A walk that ends on a road. */
        public Walk(Origin origin, int destination, Piece first, int node, double length, double risk) {
            this(origin, destination, first, node, length, risk, 0);
        }
    }

    /** One piece of a destination. */
    private record Target(int destination, Piece piece, double offRoad) {}

    public WalksTo(WalkGraph streets, List<Destination> destinations, double metresPerRisk) {
        this(streets, destinations, metresPerRisk, null);
    }

    /** With {@code wanted}, the search ends once it has the walks from those origins, and answers for them alone. */
    public WalksTo(
            WalkGraph streets, List<Destination> destinations, double metresPerRisk, @Nullable List<Origin> wanted) {
        this.streets = streets;
        this.metresPerRisk = metresPerRisk;
        paths = new ShortestPaths(
                streets.graph().reversed(), metresPerRisk == 0 ? streets.metresAvoidingLastResorts() : pricedArcs());
        entranceOfNode = new int[streets.graph().nodeCount()];
        metresOfNode = new double[entranceOfNode.length];
        riskOfNode = new double[entranceOfNode.length];
        for (int destination = 0; destination < destinations.size(); destination++) {
            addEntrances(destination, destinations.get(destination));
        }
        if (wanted == null) {
            while (isUnfinished()) {
                settleNext();
            }
        } else {
            wanted.forEach(origin -> streets.leaving(origin.spot()).forEach(way -> settle(way.node())));
        }
    }

    private double[] pricedArcs() {
        double[] costs = new double[streets.lengths().length];
        Arrays.setAll(costs, arc -> cost(streets.metresAvoidingLastResorts()[arc], streets.risks()[arc]));
        return costs;
    }

    private boolean isUnfinished() {
        return paths.nextCost() < Double.POSITIVE_INFINITY;
    }

    private boolean isUnsettled(int node) {
        return isUnfinished() && paths.cost(node) >= paths.nextCost();
    }

    private void settle(int node) {
        while (isUnsettled(node)) {
            settleNext();
        }
    }

    private void settleNext() {
        int node = paths.settleNext();
        int arc = paths.parentArc(node);
        if (arc != ShortestPaths.NONE) {
            int next = streets.graph().head(arc);
            entranceOfNode[node] = entranceOfNode[next];
            metresOfNode[node] = metresOfNode[next] + streets.lengths()[arc];
            riskOfNode[node] = riskOfNode[next] + streets.risks()[arc];
        }
    }

    private boolean hasWalkFrom(int node) {
        if (isUnsettled(node)) {
            throw new IllegalArgumentException("The search ended before this node, which was not among those wanted");
        }
        return paths.cost(node) < Double.POSITIVE_INFINITY;
    }

    private void addEntrances(int index, Destination destination) {
        for (Piece piece : destination.pieces()) {
            targetsOnLink
                    .computeIfAbsent(piece.link(), link -> new ArrayList<>())
                    .add(new Target(index, piece, destination.offRoadFrom(piece)));
        }
        for (Access entrance : streets.entering(destination)) {
            double risk = streets.riskOf(entrance.piece());
            double cost = cost(entrance.length(), risk);
            if (cost < paths.cost(entrance.node())) {
                paths.addSource(entrance.node(), cost);
                entranceOfNode[entrance.node()] = entrances.size();
                metresOfNode[entrance.node()] = entrance.length();
                riskOfNode[entrance.node()] = risk;
                entrances.add(entrance);
                entranceDestinations.add(index);
            }
        }
    }

    private double cost(double metres, double risk) {
        return metres + metresPerRisk * risk;
    }

    /** The cheapest walk from the first of a point's {@link WalkGraph#origins} that has one. */
    public Optional<Walk> from(List<Origin> origins) {
        for (Origin origin : origins) {
            Walk walk = cheapestFrom(origin);
            if (walk != null) {
                return Optional.of(walk);
            }
        }
        return Optional.empty();
    }

    private @Nullable Walk cheapestFrom(Origin origin) {
        Walk best = null;
        for (Target target : targetsOnLink.getOrDefault(origin.spot().link(), List.of())) {
            Optional<Piece> way = streets.direct(origin.spot(), target.piece());
            if (way.isPresent()) {
                best = cheaper(
                        best, walk(origin, target.destination(), way.get(), ShortestPaths.NONE, target.offRoad()));
            }
        }
        for (Access way : streets.leaving(origin.spot())) {
            if (hasWalkFrom(way.node())) {
                int entrance = entranceOfNode[way.node()];
                double offRoad = entrances.get(entrance).offRoad();
                best = cheaper(
                        best, walk(origin, entranceDestinations.getInt(entrance), way.piece(), way.node(), offRoad));
            }
        }
        return best;
    }

    private Walk walk(Origin origin, int destination, Piece first, int node, double offRoad) {
        double metres = first.length();
        double risk = streets.riskOf(first);
        if (!origin.wayOut().isEmpty()) {
            Itinerary toNode = streets.itinerary(origin, List.of(first));
            metres = toNode.length();
            risk = toNode.risk();
        }
        if (node == ShortestPaths.NONE) {
            metres += offRoad;
        } else {
            metres += metresOfNode[node];
            risk += riskOfNode[node];
        }
        return new Walk(origin, destination, first, node, metres, risk, offRoad);
    }

    private Walk cheaper(@Nullable Walk best, Walk other) {
        return best == null || cost(other) < cost(best) ? other : best;
    }

    private double cost(Walk walk) {
        int node = walk.node();
        double surcharge =
                node == ShortestPaths.NONE ? 0 : paths.cost(node) - cost(metresOfNode[node], riskOfNode[node]);
        // Where there is no last resort, the difference is rounding, which must not settle a tie.
        return cost(walk.length(), walk.risk()) + Math.rint(surcharge);
    }

    /** The length of the cheapest walk from a node of the graph, or infinity if there is none. */
    public double metresFrom(int node) {
        return hasWalkFrom(node) ? metresOfNode[node] : Double.POSITIVE_INFINITY;
    }

    /** Whether the cheapest walk from a node of the graph takes a last-resort way. It is false for {@link ShortestPaths#NONE}. */
    public boolean needsLastResort(int node) {
        return node != ShortestPaths.NONE
                && hasWalkFrom(node)
                && paths.cost(node) > cost(metresOfNode[node], riskOfNode[node]) + 1;
    }

    /** The risk of the cheapest walk from a node of the graph, or zero if there is none. */
    public double riskFrom(int node) {
        return hasWalkFrom(node) ? riskOfNode[node] : 0;
    }

    /** Where a walk reaches its destination. */
    public Spot endOf(Walk walk) {
        Piece last = walk.node() == ShortestPaths.NONE
                ? walk.first()
                : entrances.get(entranceOfNode[walk.node()]).piece();
        return new Spot(last.link(), last.to());
    }

    public Itinerary itinerary(Walk walk) {
        if (walk.node() == ShortestPaths.NONE) {
            return streets.itinerary(walk.origin(), List.of(walk.first())).thenOffRoad(walk.offRoad());
        }
        int[] arcs = IntArrays.reverse(paths.arcsTo(walk.node()));
        return streets.itinerary(
                        walk.origin(),
                        walk.first(),
                        arcs,
                        entrances.get(entranceOfNode[walk.node()]).piece())
                .thenOffRoad(walk.offRoad());
    }
}

package org.hinan.network.street;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hinan.network.graph.Graph;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;

/**
 * The directed graph that one mode of travel sees, with the street rules built in so that any search obeys them.
 *
 * <ul>
 *   <li>At a barrier, each link gets a node of its own, so nothing passes.
 *   <li>Private ways exist twice: once in a layer that can only be left, where trips start, and once in a layer that
 *       can only be entered, where they end. Connectors, arcs of no length and no link, join the layers.
 *   <li>Fords and the like are marked as last resorts. Which of them are open depends on the closures.
 * </ul>
 */
public final class ModeGraph {

    /** The link of a connector. */
    public static final int NO_LINK = -1;

    /** Public paths shorter than this in all, and reached only over private ways, are part of those grounds. */
    private static final double GROUNDS_METRES = 1000;

    /** A stub is shorter in all than this, and than this share of the largest component. */
    private static final double STUB_METRES = 5000;

    private static final double STUB_SHARE = 0.5;

    private final StreetNetwork network;
    private final Mode mode;
    private final int[] fromNodes;
    private final int[] toNodes;
    private final Components components;
    private final BitSet usableLinks = new BitSet();
    private final BitSet privateLinks = new BitSet();

    /** For a node on a private way, its twin in the starting layer. The next number is its twin in the ending one. */
    private final int[] twins;

    private final IntArrayList arcLinks = new IntArrayList();
    private final BitSet forwardArcs = new BitSet();
    private final BitSet lastResortArcs = new BitSet();
    private final BitSet throughStreets = new BitSet();
    private final Graph graph;
    private int nodeCount;

    ModeGraph(StreetNetwork network, Mode mode) {
        this.network = network;
        this.mode = mode;
        nodeCount = network.nodeCount();
        fromNodes = new int[network.linkCount()];
        toNodes = new int[network.linkCount()];
        for (int link = 0; link < network.linkCount(); link++) {
            usableLinks.set(link, network.link(link).road().allows(mode));
            fromNodes[link] = network.link(link).stoppedAtFrom().contains(mode) ? nodeCount++ : network.fromNode(link);
            toNodes[link] = network.link(link).stoppedAtTo().contains(mode) ? nodeCount++ : network.toNode(link);
        }
        components = new Components(network, fromNodes, toNodes, nodeCount, this::usable);
        twins = new int[nodeCount];
        markPrivateLinks();
        Graph.Builder builder = new Graph.Builder();
        IntStream.range(0, network.linkCount()).filter(this::usable).forEach(link -> addLink(builder, link));
        graph = builder.build(nodeCount);
    }

    private void markPrivateLinks() {
        IntStream.range(0, network.linkCount())
                .filter(link ->
                        usable(link) && network.link(link).road().privateModes().contains(mode))
                .forEach(privateLinks::set);
        if (privateLinks.isEmpty()) {
            return;
        }
        IntPredicate isPublic = link -> usable(link) && !privateLinks.get(link);
        Components islands = new Components(network, fromNodes, toNodes, nodeCount, isPublic);
        int[] publicLinks =
                IntStream.range(0, network.linkCount()).filter(isPublic).toArray();
        double[] largestIsland = new double[nodeCount];
        for (int link : publicLinks) {
            largestIsland[component(link)] = Math.max(largestIsland[component(link)], islands.metres(islands.of(link)));
        }
        for (int link : publicLinks) {
            if (islands.metres(islands.of(link)) < Math.min(GROUNDS_METRES, largestIsland[component(link)])) {
                privateLinks.set(link);
            }
        }
    }

    private void addLink(Graph.Builder builder, int link) {
        if (privateLinks.get(link)) {
            addTwins(builder, fromNodes[link]);
            addTwins(builder, toNodes[link]);
            addArcs(builder, link, endingNode(link, false), endingNode(link, true));
        }
        addArcs(builder, link, startingNode(link, false), startingNode(link, true));
        Road road = network.link(link).road();
        throughStreets.set(
                link, !privateLinks.get(link) && !road.isLastResortFor(mode) && directionOf(road) == Direction.BOTH);
    }

    private void addTwins(Graph.Builder builder, int node) {
        if (twins[node] == 0) {
            twins[node] = nodeCount;
            nodeCount += 2;
            addArc(builder, twins[node], node, NO_LINK, true);
            addArc(builder, node, twins[node] + 1, NO_LINK, true);
        }
    }

    private void addArcs(Graph.Builder builder, int link, int from, int to) {
        if (allows(link, true)) {
            addArc(builder, from, to, link, true);
        }
        if (allows(link, false)) {
            addArc(builder, to, from, link, false);
        }
    }

    private void addArc(Graph.Builder builder, int tail, int head, int link, boolean forward) {
        int arc = builder.addArc(tail, head);
        forwardArcs.set(arc, forward);
        lastResortArcs.set(arc, link != NO_LINK && isLastResort(link, forward));
        arcLinks.add(link);
    }

    public StreetNetwork network() {
        return network;
    }

    public Mode mode() {
        return mode;
    }

    public Graph graph() {
        return graph;
    }

    public boolean usable(int link) {
        return usableLinks.get(link);
    }

    /** Whether a usable link may be travelled in a direction. */
    public boolean allows(int link, boolean forward) {
        Road road = network.link(link).road();
        return directionOf(road).allows(forward) || (mode != Mode.DRIVE && road.has(Trait.ESCALATOR));
    }

    private Direction directionOf(Road road) {
        return mode == Mode.DRIVE ? road.driveDirection() : road.walkDirection();
    }

    /** Whether a link, in a direction that it {@link #allows}, is taken only when there is no other way. */
    public boolean isLastResort(int link, boolean forward) {
        Road road = network.link(link).road();
        return !road.traits().isEmpty()
                && (road.isLastResortFor(mode) || !directionOf(road).allows(forward));
    }

    /** Whether an arc is taken only when there is no other way. */
    public boolean isLastResort(int arc) {
        return lastResortArcs.get(arc);
    }

    /** The arcs that are taken only when there is no other way, in a set of the caller's own. */
    public BitSet lastResortArcs() {
        return (BitSet) lastResortArcs.clone();
    }

    /** Whether a link is public, two-way and no last resort. A connector's is not. */
    public boolean isThroughStreet(int link) {
        return link != NO_LINK && throughStreets.get(link);
    }

    /** The nodes from this number up are the twins of those on private ways. */
    public int publicNodeCount() {
        return twins.length;
    }

    /** The link that an arc runs along, or {@link #NO_LINK}. */
    public int linkOf(int arc) {
        return arcLinks.getInt(arc);
    }

    /** The whole link that an arc other than a connector runs along, in the arc's direction. */
    public Piece pieceOf(int arc) {
        return network.whole(linkOf(arc), forwardArcs.get(arc));
    }

    /** The pieces along a path, without its connectors. */
    public List<Piece> piecesOf(int[] arcs) {
        List<Piece> pieces = new ArrayList<>(arcs.length);
        for (int arc : arcs) {
            if (linkOf(arc) != NO_LINK) {
                pieces.add(pieceOf(arc));
            }
        }
        return pieces;
    }

    /** The node at which a trip that starts on a link leaves it, by its {@code to} end or its {@code from} end. */
    public int startingNode(int link, boolean toEnd) {
        int node = toEnd ? toNodes[link] : fromNodes[link];
        return privateLinks.get(link) ? twins[node] : node;
    }

    /** The node at which a trip that ends on a link enters it, by its {@code to} end or its {@code from} end. */
    public int endingNode(int link, boolean toEnd) {
        return startingNode(link, toEnd) + (privateLinks.get(link) ? 1 : 0);
    }

    /** A number shared by the usable links that are joined to one another when nothing is closed. */
    public int component(int link) {
        return components.of(link);
    }

    /** Whether a component is a stray piece beside the area's main network, and no network in its own right. */
    public boolean isStub(int component) {
        return components.metres(component) < Math.min(STUB_METRES, STUB_SHARE * components.mostMetres());
    }

    /** The total length of a component. */
    public double componentMetres(int component) {
        return components.metres(component);
    }
}

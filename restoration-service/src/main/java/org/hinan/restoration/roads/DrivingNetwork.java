package org.hinan.restoration.roads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hinan.network.geo.Position;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.restoration.model.RoadNetwork;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * An area's drivable links as two-way roads. A <em>road</em> is such a link under its number in the {@link RoadNetwork}.
 * Nodes keep their numbers, except that each link has one of its own at a barrier, so that nothing passes.
 */
public final class DrivingNetwork {
    private static final int NO_ROAD = -1;

    /** A place beside a bridge, a tunnel or a motorway is seldom entered from it. */
    private static final double APART_PENALTY_METRES = 100;

    private final StreetNetwork streets;
    private final ModeGraph graph;
    private final int[] linkOfRoad;
    private final int[] roadOfLink;
    private final RoadNetwork roads;
    private final int mainComponent;

    /** By node, twice a road that ends there, plus one if that is its {@code to} end. */
    private final int[] endOfNode;

    public DrivingNetwork(StreetNetwork streets) {
        this(streets, null);
    }

    /** With {@code defaultKmh}, that is the speed on every link that states no limit, whatever its class. */
    public DrivingNetwork(StreetNetwork streets, @Nullable Double defaultKmh) {
        this.streets = streets;
        graph = streets.graph(Mode.DRIVE);
        linkOfRoad =
                IntStream.range(0, streets.linkCount()).filter(graph::usable).toArray();
        roadOfLink = new int[streets.linkCount()];
        Arrays.fill(roadOfLink, NO_ROAD);
        int[] from = new int[linkOfRoad.length];
        int[] to = new int[linkOfRoad.length];
        double[] minutes = new double[linkOfRoad.length];
        int nodeCount = streets.nodeCount();
        for (int road = 0; road < linkOfRoad.length; road++) {
            int number = linkOfRoad[road];
            Link link = streets.link(number);
            roadOfLink[number] = road;
            from[road] = link.stoppedAtFrom().contains(Mode.DRIVE) ? nodeCount++ : streets.fromNode(number);
            to[road] = link.stoppedAtTo().contains(Mode.DRIVE) ? nodeCount++ : streets.toNode(number);
            double kmh = defaultKmh == null || Speeds.stated(link.road()) ? Speeds.kmh(link.road()) : defaultKmh;
            minutes[road] = streets.length(number) / 1000 / kmh * 60;
        }
        roads = new RoadNetwork(nodeCount, from, to, minutes);
        mainComponent = Arrays.stream(linkOfRoad)
                .mapToObj(graph::component)
                .max(Comparator.comparingDouble(graph::componentMetres))
                .orElse(NO_ROAD);
        endOfNode = new int[nodeCount];
        for (int road = 0; road < linkOfRoad.length; road++) {
            endOfNode[from[road]] = 2 * road;
            endOfNode[to[road]] = 2 * road + 1;
        }
    }

    public StreetNetwork streets() {
        return streets;
    }

    /** The roads with no damage. */
    public RoadNetwork roads() {
        return roads;
    }

    /** Empty for a link that no vehicle uses. */
    public OptionalInt roadOf(int link) {
        return roadOfLink[link] == NO_ROAD ? OptionalInt.empty() : OptionalInt.of(roadOfLink[link]);
    }

    /** The share of the roads that have no stated speed limit. */
    public double assumedSpeedShare() {
        return Arrays.stream(linkOfRoad)
                .mapToDouble(link -> Speeds.stated(streets.link(link).road()) ? 0 : 1)
                .average()
                .orElse(0);
    }

    /** The node of an id, if a road ends there. At a barrier it is the main network's side. */
    public Optional<Integer> findNode(String id) {
        int wanted = streets.findNode(id).orElse(NO_ROAD);
        IntArrayList sides = new IntArrayList();
        for (int road = 0; road < linkOfRoad.length; road++) {
            if (streets.fromNode(linkOfRoad[road]) == wanted) {
                sides.add(roads.from()[road]);
            }
            if (streets.toNode(linkOfRoad[road]) == wanted) {
                sides.add(roads.to()[road]);
            }
        }
        return sides.intStream().boxed().max(Comparator.comparing(this::onMainNetwork));
    }

    /** The nearest spot on the main network, if one is within {@link Snapper#MAX_METRES}. */
    public Optional<Spot> snap(Position point) {
        // The projection is not to be trusted far from the area.
        if (new Snapper(graph).candidates(point).isEmpty()) {
            return Optional.empty();
        }
        Coordinate metres = streets.projection().toMetres(point);
        Envelope box = new Envelope(metres);
        box.expandBy(Snapper.MAX_METRES);
        return Arrays.stream(streets.linksNear(box))
                .filter(link -> graph.usable(link) && graph.component(link) == mainComponent)
                .filter(link -> streets.shape(link).nearest(metres).distance() <= Snapper.MAX_METRES)
                .boxed()
                .min(Comparator.comparingDouble(
                        link -> streets.shape(link).nearest(metres).distance() + penalty(link)))
                .map(link -> new Spot(link, streets.shape(link).nearest(metres).offset()));
    }

    /** The node at the end of a spot's link that is nearer to it. */
    public int nearerEnd(Spot spot) {
        int road = roadOfLink[spot.link()];
        return spot.offset() <= streets.length(spot.link()) / 2 ? roads.from()[road] : roads.to()[road];
    }

    /** Whether a node is in the longest connected part of the roads. */
    public boolean onMainNetwork(int node) {
        return graph.component(linkAt(node)) == mainComponent;
    }

    /** The main network's nodes where three or more roads meet, or all of its nodes if there are not two such. */
    public List<Integer> junctions() {
        int[] degrees = new int[roads.nodeCount()];
        IntStream.concat(Arrays.stream(roads.from()), Arrays.stream(roads.to())).forEach(node -> degrees[node]++);
        List<Integer> nodes = IntStream.range(0, degrees.length)
                .filter(node -> degrees[node] > 0 && onMainNetwork(node))
                .boxed()
                .toList();
        List<Integer> junctions =
                nodes.stream().filter(node -> degrees[node] >= 3).toList();
        return junctions.size() >= 2 ? junctions : nodes;
    }

    public String idOf(int node) {
        Link link = streets.link(linkAt(node));
        return isToEnd(node) ? link.to() : link.from();
    }

    public Spot spotOf(int node) {
        int link = linkAt(node);
        return new Spot(link, isToEnd(node) ? streets.length(link) : 0);
    }

    public Position positionOf(int node) {
        return streets.positionOf(spotOf(node));
    }

    private int linkAt(int node) {
        return linkOfRoad[endOfNode[node] / 2];
    }

    private boolean isToEnd(int node) {
        return endOfNode[node] % 2 == 1;
    }

    private double penalty(int link) {
        Road road = streets.link(link).road();
        return road.level() != Level.STREET || road.roadClass().startsWith("motorway") ? APART_PENALTY_METRES : 0;
    }
}

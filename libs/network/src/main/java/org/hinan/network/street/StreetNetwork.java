package org.hinan.network.street;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/** The links of an area, numbered in their stored order and measured in its local projection. Immutable. */
public final class StreetNetwork {

    private static final double MARGIN_DEGREES = 0.1;

    private final List<Link> links;
    private final Envelope bounds = new Envelope();
    private final LocalProjection projection;
    private final Polyline[] shapes;
    private final int[] fromNodes;
    private final int[] toNodes;
    private final Object2IntMap<String> nodeNumbers = new Object2IntOpenHashMap<>();
    private final Object2IntMap<String> linkNumbers = new Object2IntOpenHashMap<>();
    private final STRtree index = new STRtree();
    private final Map<Mode, ModeGraph> graphs = new ConcurrentHashMap<>();

    public StreetNetwork(List<Link> links) {
        this.links = List.copyOf(links);
        links.forEach(link -> bounds.expandToInclude(link.line().getEnvelopeInternal()));
        projection = LocalProjection.around(bounds);
        shapes = new Polyline[links.size()];
        fromNodes = new int[links.size()];
        toNodes = new int[links.size()];
        for (int number = 0; number < shapes.length; number++) {
            Link link = this.links.get(number);
            shapes[number] = new Polyline(link.line(), projection);
            fromNodes[number] = numberNode(link.from());
            toNodes[number] = numberNode(link.to());
            linkNumbers.put(link.id(), number);
            index.insert(shapes[number].envelope(), number);
        }
        index.build();
    }

    private int numberNode(String id) {
        nodeNumbers.putIfAbsent(id, nodeNumbers.size());
        return nodeNumbers.getInt(id);
    }

    public int linkCount() {
        return shapes.length;
    }

    public int nodeCount() {
        return nodeNumbers.size();
    }

    public List<Link> links() {
        return links;
    }

    public Link link(int link) {
        return links.get(link);
    }

    public OptionalInt findLink(String id) {
        return linkNumbers.containsKey(id) ? OptionalInt.of(linkNumbers.getInt(id)) : OptionalInt.empty();
    }

    public OptionalInt findNode(String id) {
        return nodeNumbers.containsKey(id) ? OptionalInt.of(nodeNumbers.getInt(id)) : OptionalInt.empty();
    }

    public int fromNode(int link) {
        return fromNodes[link];
    }

    public int toNode(int link) {
        return toNodes[link];
    }

    public Polyline shape(int link) {
        return shapes[link];
    }

    /** The length of a link in metres. */
    public double length(int link) {
        return shapes[link].length();
    }

    public Piece whole(int link, boolean forward) {
        return forward ? new Piece(link, 0, length(link)) : new Piece(link, length(link), 0);
    }

    /** The box around all links, in degrees. */
    public Envelope bounds() {
        return bounds.copy();
    }

    /** The box, in degrees, beyond which nothing bears on these roads, and the projection is not to be trusted. */
    public Envelope nearBounds() {
        Envelope near = bounds();
        near.expandBy(MARGIN_DEGREES);
        return near;
    }

    public LocalProjection projection() {
        return projection;
    }

    /** The links whose bounding boxes meet a box in projected metres, in order. */
    public int[] linksNear(Envelope metres) {
        IntArrayList found = new IntArrayList();
        index.query(metres, link -> found.add(((Integer) link).intValue()));
        int[] sorted = found.toIntArray();
        Arrays.sort(sorted);
        return sorted;
    }

    public Position positionOf(Spot spot) {
        Coordinate metres = shapes[spot.link()].pointAt(spot.offset());
        return projection.toDegrees(metres.x, metres.y);
    }

    /** The line, in degrees, along pieces that follow one another. There must be at least one. */
    public LineString lineOf(List<Piece> pieces) {
        List<Coordinate> points = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Coordinate> slice = shapes[piece.link()].slice(piece.from(), piece.to());
            for (Coordinate metres : points.isEmpty() ? slice : slice.subList(1, slice.size())) {
                points.add(projection.toDegrees(metres.x, metres.y).toCoordinate());
            }
        }
        return Wgs84.FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    /** The graph for a mode, built on first use. */
    public ModeGraph graph(Mode mode) {
        return graphs.computeIfAbsent(mode, key -> new ModeGraph(this, key));
    }
}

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
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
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

    /** Each link forward and then backward. A plan holds millions of whole links, and they all share these. */
    private final Piece[] wholes;

    private final int[] fromNodes;
    private final int[] toNodes;
    private final Object2IntMap<String> nodeNumbers = new Object2IntOpenHashMap<>();
    private final Object2IntMap<String> linkNumbers = new Object2IntOpenHashMap<>();
    private final STRtree index = new STRtree();
    private final Map<Mode, ModeGraph> graphs = new ConcurrentHashMap<>();

    private final List<Landmark> landmarks;
    private final Lazy<Obstacles> obstacles = new Lazy<>(() -> new Obstacles(this, landmarks()));
    private final Lazy<Signposts> signposts = new Lazy<>(() -> new Signposts(this));

    /** Streets of which nothing around is known. */
    public StreetNetwork(List<Link> links) {
        this(links, List.of());
    }

    /** Streets among landmarks. Water and railways keep a point on its own side, and named places go into directions. */
    public StreetNetwork(List<Link> links, List<Landmark> landmarks) {
        this.landmarks = List.copyOf(landmarks);
        this.links = List.copyOf(links);
        links.forEach(link -> bounds.expandToInclude(link.line().getEnvelopeInternal()));
        projection = LocalProjection.around(bounds);
        shapes = new Polyline[links.size()];
        wholes = new Piece[2 * links.size()];
        fromNodes = new int[links.size()];
        toNodes = new int[links.size()];
        for (int number = 0; number < shapes.length; number++) {
            Link link = this.links.get(number);
            shapes[number] = new Polyline(link.line(), projection);
            wholes[2 * number] = new Piece(number, 0, shapes[number].length());
            wholes[2 * number + 1] = new Piece(number, shapes[number].length(), 0);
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
        return wholes[forward ? 2 * link : 2 * link + 1];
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
        return Position.of(degreesAt(spot.link(), spot.offset()));
    }

    /** The line, in degrees, along pieces that follow one another. There must be at least one. */
    public LineString lineOf(List<Piece> pieces) {
        List<Coordinate> points = new ArrayList<>();
        points.add(degreesAt(pieces.get(0).link(), pieces.get(0).from()));
        for (Piece piece : pieces) {
            Polyline shape = shapes[piece.link()];
            int last = shape.vertexCount() - 1;
            for (int step = 1; step < last; step++) {
                int vertex = piece.forward() ? step : last - step;
                if (shape.offset(vertex) > piece.low() && shape.offset(vertex) < piece.high()) {
                    points.add(vertexOf(piece.link(), vertex));
                }
            }
            points.add(degreesAt(piece.link(), piece.to()));
        }
        return Wgs84.FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    /** Projecting back is the slow part of drawing a route, so it is kept for points between a link's ends. */
    private Coordinate degreesAt(int link, double offset) {
        if (offset <= 0 || offset >= length(link)) {
            return vertexOf(link, offset <= 0 ? 0 : shapes[link].vertexCount() - 1);
        }
        Coordinate metres = shapes[link].pointAt(offset);
        return projection.toDegrees(metres.x, metres.y).toCoordinate();
    }

    private Coordinate vertexOf(int link, int vertex) {
        CoordinateSequence vertices = links.get(link).line().getCoordinateSequence();
        return new Coordinate(vertices.getX(vertex), vertices.getY(vertex));
    }

    public List<Landmark> landmarks() {
        return landmarks;
    }

    Obstacles obstacles() {
        return obstacles.get();
    }

    /** What a walker sees along these streets, built on first use. */
    public Signposts signposts() {
        return signposts.get();
    }

    /** The graph for a mode, built on first use. */
    public ModeGraph graph(Mode mode) {
        return graphs.computeIfAbsent(mode, key -> new ModeGraph(this, key));
    }
}

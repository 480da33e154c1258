package org.hinan.network.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.Effect;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.WalkGraph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * A small town for tests, laid out in metres east and north of a point in Tokyo. Nodes are named by one letter, and the
 * link from A to B is "AB".
 */
public final class DrawnTown {

    private static final LocalProjection GROUND = new LocalProjection(new Position(139.7, 35.7));

    public static final Road STREET =
            road("residential", Level.STREET, Set.of(Mode.values()), Set.of(), Direction.BOTH);

    private final Map<Character, Coordinate> nodes = new HashMap<>();
    private final Map<Character, Set<Mode>> barriers = new HashMap<>();
    private final Map<String, Road> roads = new LinkedHashMap<>();
    private final List<Landmark> landmarks = new ArrayList<>();

    public static Road road(String roadClass, Level level, Set<Mode> modes, Set<Mode> privateModes, Direction walk) {
        return new Road(null, null, roadClass, null, null, level, modes, privateModes, walk, Direction.BOTH);
    }

    public static Road named(String name, String englishName) {
        return new Road(
                name,
                englishName,
                "residential",
                null,
                null,
                Level.STREET,
                STREET.modes(),
                Set.of(),
                Direction.BOTH,
                Direction.BOTH);
    }

    public static Position at(double east, double north) {
        return GROUND.toDegrees(east, north);
    }

    /** A polygon from pairs of east and north. */
    public static Polygon polygon(double... metres) {
        Coordinate[] ring = new Coordinate[metres.length / 2 + 1];
        Arrays.setAll(
                ring,
                index -> at(metres[2 * index % metres.length], metres[(2 * index + 1) % metres.length])
                        .toCoordinate());
        return Wgs84.FACTORY.createPolygon(ring);
    }

    public static LineString line(double fromEast, double fromNorth, double toEast, double toNorth) {
        return Wgs84.FACTORY.createLineString(new Coordinate[] {
            at(fromEast, fromNorth).toCoordinate(), at(toEast, toNorth).toCoordinate()
        });
    }

    public static Polygon box(double west, double south, double east, double north) {
        return polygon(west, south, east, south, east, north, west, north);
    }

    public static Shelter shelter(String id, double east, double north, Integer capacity) {
        return new Shelter(
                id,
                "Shelter " + id,
                at(east, north),
                null,
                capacity,
                Shelter.Kind.SHELTER,
                Shelter.Status.OPEN,
                null,
                List.of());
    }

    /** A closure of whole links. */
    public static Closure closure(String id, StreetNetwork network, String... links) {
        List<Piece> pieces = Stream.of(links)
                .map(link -> network.whole(network.findLink(link).orElseThrow(), true))
                .toList();
        return new Closure(id, false, Effect.CLOSED, null, null, pieces, null);
    }

    /** The walkers' graph with no debris anywhere. */
    public static WalkGraph walkers(StreetNetwork network, Closure... closures) {
        List<LinkRisk> none = Collections.nCopies(network.linkCount(), LinkRisk.none(RiskModel.COUNT));
        return new WalkGraph(network.graph(Mode.WALK), none, new Closures(List.of(closures)));
    }

    /** The ids of the links along a walk, such as "AB BC". */
    public static String linksOf(StreetNetwork network, Itinerary walk) {
        return walk.pieces().stream()
                .map(piece -> network.link(piece.link()).id())
                .collect(Collectors.joining(" "));
    }

    public DrawnTown node(char name, double east, double north) {
        nodes.put(name, at(east, north).toCoordinate());
        return this;
    }

    public DrawnTown barrier(char node, Mode... stopped) {
        barriers.put(node, Set.of(stopped));
        return this;
    }

    public DrawnTown landmark(Landmark.Kind kind, String name, Geometry geometry) {
        landmarks.add(new Landmark("l" + landmarks.size(), name, kind, geometry, null));
        return this;
    }

    /** Adds ordinary streets, such as "AB BC". */
    public DrawnTown streets(String ids) {
        return links(ids, STREET);
    }

    public DrawnTown links(String ids, Road road) {
        Pattern.compile(" ").splitAsStream(ids).forEach(id -> roads.put(id, road));
        return this;
    }

    public StreetNetwork build() {
        List<Link> links = new ArrayList<>();
        roads.forEach((id, road) -> {
            char from = id.charAt(0);
            char to = id.charAt(1);
            LineString line = Wgs84.FACTORY.createLineString(new Coordinate[] {nodes.get(from), nodes.get(to)});
            links.add(new Link(
                    id,
                    "" + from,
                    "" + to,
                    line,
                    road,
                    barriers.getOrDefault(from, Set.of()),
                    barriers.getOrDefault(to, Set.of())));
        });
        return new StreetNetwork(links, landmarks);
    }
}

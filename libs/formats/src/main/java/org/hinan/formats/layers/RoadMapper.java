package org.hinan.formats.layers;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.formats.lines.Junctions;
import org.hinan.formats.lines.NearMisses;
import org.hinan.formats.lines.Stretch;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.PackedPoint;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Link;
import org.hinan.network.town.Road;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;

/**
 * Roads, from lines. A line that names its {@code from} and {@code to} nodes is one link, as given. Other lines join, and
 * are cut, where they share a vertex to 7 decimals, or where an end lies within a metre of another line. Lines
 * that merely cross do not meet, since one may be a bridge.
 */
public final class RoadMapper implements RowMapper<Link> {

    private static final double MAX_NODE_SPREAD_METRES = 10;
    private static final Field FROM = Field.of("from");
    private static final Field TO = Field.of("to");

    private record Feature(
            String id, @Nullable String from, @Nullable String to, List<LineString> lines, Road road) {}

    private final Drafts<Feature> drafts = new Drafts<>("link");
    private final Junctions junctions = new Junctions();
    private final UniqueIds nodeIds = new UniqueIds();
    private final Map<String, Position> namedNodes = new HashMap<>();
    private final Long2ObjectMap<String> nodeAtVertex = new Long2ObjectOpenHashMap<>();

    @Override
    public List<Field> fields() {
        return Stream.concat(Stream.of(Field.ID, FROM, TO), RoadColumns.FIELDS.stream())
                .toList();
    }

    @Override
    public void add(Cells cells) {
        List<LineString> lines = lines(cells.geometry());
        String from = cells.id(FROM);
        String to = cells.id(TO);
        if ((from == null) != (to == null)) {
            throw new BadInputException("It has only one of 'from' and 'to'. Give both, or neither.");
        }
        if (from != null && lines.size() > 1) {
            throw new BadInputException("It has 'from' and 'to', but several lines. Give one line for each link.");
        }
        if (from == null && lines.stream().allMatch(RoadMapper::isPoint)) {
            throw new BadInputException("The line has no length. Give at least two different positions.");
        }
        Road road = RoadColumns.read(cells);
        drafts.add(cells, id -> new Feature(id, from, to, lines, road));
    }

    @Override
    public List<Link> finish(Warnings warnings, Progress progress) {
        List<Link> links = new ArrayList<>();
        List<List<Stretch>> loose = new ArrayList<>();
        for (Feature feature : drafts.finish()) {
            if (feature.from() != null && feature.to() != null) {
                LineString line = feature.lines().get(0);
                nameNode(feature.from(), line.getCoordinateN(0));
                nameNode(feature.to(), line.getCoordinateN(line.getNumPoints() - 1));
                links.add(
                        new Link(feature.id(), feature.from(), feature.to(), line, feature.road(), Set.of(), Set.of()));
            } else {
                List<Stretch> stretches = feature.lines().stream()
                        .filter(line -> !isPoint(line))
                        .map(line -> stretch(feature.id(), line, feature.road()))
                        .toList();
                loose.add(stretches);
            }
        }
        List<Stretch> joined = NearMisses.join(
                loose.stream().flatMap(List::stream).toList(), nodeAtVertex.keySet(), warnings, progress.part(0, 0.5));
        joined.forEach(junctions::add);
        int done = 0;
        for (List<Stretch> stretches : loose) {
            progress.report(0.5 + 0.5 * done / joined.size());
            cut(joined.subList(done, done + stretches.size()), links);
            done += stretches.size();
        }
        return links;
    }

    /** Cuts the lines of one feature. If that leaves one link, it keeps the feature's id. */
    private void cut(List<Stretch> stretches, List<Link> links) {
        List<Stretch> pieces = new ArrayList<>();
        for (Stretch stretch : stretches) {
            pieces.addAll(junctions.cut(stretch, pieces.size()));
        }
        for (Stretch piece : pieces) {
            String id = pieces.size() == 1 ? stretches.get(0).id() : drafts.fresh(piece.id());
            links.add(new Link(
                    id, node(piece.first()), node(piece.last()), piece.line(), piece.road(), Set.of(), Set.of()));
        }
    }

    private void nameNode(String name, Coordinate point) {
        Position position = Position.of(point);
        Position known = namedNodes.putIfAbsent(name, position);
        if (known != null && Wgs84.roughMetres(known, position) > MAX_NODE_SPREAD_METRES) {
            throw new BadInputException(("Node %s lies both at %s and at %s. Draw each line from its 'from' node to its"
                            + " 'to' node, or give 'column.from' and 'column.to' empty to join lines at shared vertices.")
                    .formatted(Texts.quote(name), known, position));
        }
        nodeIds.reserve(name);
        nodeAtVertex.putIfAbsent(vertex(point), name);
        junctions.cutAt(vertex(point));
    }

    private String node(long vertex) {
        return nodeAtVertex.computeIfAbsent(vertex, unused -> nodeIds.fresh("n" + (nodeAtVertex.size() + 1)));
    }

    private static List<LineString> lines(@Nullable Geometry geometry) {
        if (!(geometry instanceof Lineal)) {
            throw Shapes.wrongType(geometry, "a LineString or a MultiLineString");
        }
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(i -> (LineString) geometry.getGeometryN(i))
                .toList();
    }

    private static boolean isPoint(LineString line) {
        long first = vertex(line.getCoordinateN(0));
        return Arrays.stream(line.getCoordinates()).allMatch(point -> vertex(point) == first);
    }

    private static Stretch stretch(String id, LineString line, Road road) {
        LongList nodes = new LongArrayList();
        List<Coordinate> points = new ArrayList<>();
        for (Coordinate point : line.getCoordinates()) {
            if (nodes.isEmpty() || nodes.getLong(nodes.size() - 1) != vertex(point)) {
                nodes.add(vertex(point));
                points.add(point);
            }
        }
        return new Stretch(id, nodes.toLongArray(), points.toArray(Coordinate[]::new), road);
    }

    private static long vertex(Coordinate point) {
        return PackedPoint.of(point.x, point.y);
    }
}

package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinan.formats.source.Limits;
import org.hinan.formats.values.PackedPoint;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.locationtech.jts.geom.Coordinate;

/** The elements of an extract that a town needs. They may arrive in any order, and more than once. */
final class OsmData {

    private static final int MAX_NODES = 20_000_000;

    // Roughly what each takes in the heap, a node while its table grows.
    private static final int NODE_BYTES = 72;
    private static final int WAY_BYTES = 64;
    private static final int MEMBER_BYTES = 32;

    /** A way in a relation. */
    record Member(long way, boolean inner) {}

    /** A multipolygon relation. */
    record Relation(Tags tags, List<Member> members) {}

    private final Long2LongMap points = new Long2LongOpenHashMap();
    private final Long2ObjectMap<long[]> wayNodes = new Long2ObjectOpenHashMap<>();

    // Sorted by id, so that the order of the file has no say in the result.
    final Long2ObjectMap<Tags> nodeTags = new Long2ObjectRBTreeMap<>();
    final Long2ObjectMap<Tags> wayTags = new Long2ObjectRBTreeMap<>();
    final Long2ObjectMap<Relation> relations = new Long2ObjectRBTreeMap<>();

    final Warnings warnings = new Warnings();

    private long heapBytes;

    static BadInputException incomplete(String remark) {
        return new BadInputException("The extract is incomplete. The server that made it said %s. Download it again."
                .formatted(Texts.quote(remark)));
    }

    private void weigh(long bytes) {
        heapBytes += bytes;
        Limits.requireMemory(heapBytes);
    }

    void addNode(long id, double lon, double lat, Tags tags) {
        if (!Position.isValid(lon, lat)) {
            warnings.count("Nodes left out because they have no valid position", "node " + id);
            return;
        }
        int known = points.size();
        points.put(id, PackedPoint.of(lon, lat));
        Limits.require(points.size(), MAX_NODES, "The extract", "nodes");
        weigh(points.size() > known ? NODE_BYTES : 0);
        if (!tags.isEmpty()
                && (Barrier.isTagged(tags)
                        || !Ground.ofNode(tags).isEmpty()
                        || tags.has("building")
                        || LandmarkTags.kind(tags) != null)) {
            nodeTags.put(id, tags);
            weigh(tags.heapBytes());
        }
    }

    void addWay(long id, long[] nodes, Tags tags) {
        Limits.require(nodes.length, Limits.MAX_SHAPE_VERTICES, "One way", "nodes");
        weigh(WAY_BYTES + (long) Long.BYTES * nodes.length);
        wayNodes.put(id, nodes);
        if (isWanted(tags)) {
            wayTags.put(id, tags);
            weigh(tags.heapBytes());
        }
    }

    void addRelation(long id, List<Member> members, Tags tags) {
        if (tags.is("type", "multipolygon") && isWanted(tags)) {
            relations.put(id, new Relation(tags, members));
            weigh(tags.heapBytes() + (long) MEMBER_BYTES * members.size());
        }
    }

    boolean hasNode(long id) {
        return points.containsKey(id);
    }

    /** The position of a node that the extract has. */
    Coordinate point(long id) {
        return PackedPoint.unpack(points.get(id));
    }

    Coordinate[] points(long[] nodes) {
        Coordinate[] line = new Coordinate[nodes.length];
        Arrays.setAll(line, i -> point(nodes[i]));
        return line;
    }

    /** The nodes of a way, or none if the extract lacks it. */
    long[] nodesOf(long way) {
        long[] nodes = wayNodes.get(way);
        return nodes == null ? new long[0] : nodes;
    }

    boolean hasAll(long[] nodes) {
        for (long node : nodes) {
            if (!hasNode(node)) {
                return false;
            }
        }
        return true;
    }

    /** The unbroken runs of two or more nodes in a way. A missing node ends a run, so no line jumps a gap. */
    List<long[]> runsOf(long way) {
        List<long[]> runs = new ArrayList<>();
        LongList run = new LongArrayList();
        for (long node : nodesOf(way)) {
            if (!hasNode(node)) {
                endRun(run, runs);
            } else if (run.isEmpty() || run.getLong(run.size() - 1) != node) {
                run.add(node);
            }
        }
        endRun(run, runs);
        return runs;
    }

    private static void endRun(LongList run, List<long[]> runs) {
        if (run.size() >= 2) {
            runs.add(run.toLongArray());
        }
        run.clear();
    }

    private static boolean isWanted(Tags tags) {
        return !tags.isEmpty()
                && (!RoadTags.classOf(tags).isEmpty() || tags.has("building") || LandmarkTags.kind(tags) != null);
    }
}

package org.hinan.formats.osm;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import java.util.ArrayList;
import java.util.List;

/** Decodes one block of a PBF file, in which ids and positions are differences and text is an index into a table. */
final class PbfBlock {

    private static final double NANODEGREES = 1e9;

    private final Osmformat.PrimitiveBlock block;
    private final OsmData data;
    private final String[] strings;
    private final List<String> pendingTags = new ArrayList<>();

    PbfBlock(Osmformat.PrimitiveBlock block, OsmData data) {
        this.block = block;
        this.data = data;
        strings = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toArray(String[]::new);
    }

    /** Adds the block's elements to the data, and returns how many there were. */
    int read() {
        int elements = 0;
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            readDense(group.getDense());
            for (Osmformat.Node node : group.getNodesList()) {
                addNode(node.getId(), node.getLon(), node.getLat(), tags(node.getKeysList(), node.getValsList()));
            }
            group.getWaysList().forEach(this::readWay);
            group.getRelationsList().forEach(this::readRelation);
            elements += group.getDense().getIdCount()
                    + group.getNodesCount()
                    + group.getWaysCount()
                    + group.getRelationsCount();
        }
        return elements;
    }

    private void readDense(Osmformat.DenseNodes nodes) {
        long id = 0;
        long lon = 0;
        long lat = 0;
        int cursor = 0;
        for (int i = 0; i < nodes.getIdCount(); i++) {
            id += nodes.getId(i);
            lon += nodes.getLon(i);
            lat += nodes.getLat(i);
            // A zero ends each node's tags.
            while (cursor < nodes.getKeysValsCount() && nodes.getKeysVals(cursor) != 0) {
                pendingTags.add(strings[nodes.getKeysVals(cursor)]);
                pendingTags.add(strings[nodes.getKeysVals(cursor + 1)]);
                cursor += 2;
            }
            cursor++;
            addNode(id, lon, lat, takeTags());
        }
    }

    private void readWay(Osmformat.Way way) {
        long[] nodes = new long[way.getRefsCount()];
        long node = 0;
        long lon = 0;
        long lat = 0;
        for (int i = 0; i < nodes.length; i++) {
            node += way.getRefs(i);
            nodes[i] = node;
            if (way.getLonCount() > 0) {
                lon += way.getLon(i);
                lat += way.getLat(i);
                addNode(node, lon, lat, Tags.NONE);
            }
        }
        data.addWay(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()));
    }

    private void readRelation(Osmformat.Relation relation) {
        List<OsmData.Member> members = new ArrayList<>();
        long member = 0;
        for (int i = 0; i < relation.getMemidsCount(); i++) {
            member += relation.getMemids(i);
            if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
                members.add(new OsmData.Member(member, strings[relation.getRolesSid(i)].equals("inner")));
            }
        }
        data.addRelation(relation.getId(), members, tags(relation.getKeysList(), relation.getValsList()));
    }

    private void addNode(long id, long lon, long lat, Tags tags) {
        data.addNode(
                id,
                (double) (block.getLonOffset() + block.getGranularity() * lon) / NANODEGREES,
                (double) (block.getLatOffset() + block.getGranularity() * lat) / NANODEGREES,
                tags);
    }

    private Tags tags(List<Integer> keys, List<Integer> values) {
        for (int i = 0; i < keys.size(); i++) {
            pendingTags.add(strings[keys.get(i)]);
            pendingTags.add(strings[values.get(i)]);
        }
        return takeTags();
    }

    private Tags takeTags() {
        Tags tags = pendingTags.isEmpty() ? Tags.NONE : new Tags(pendingTags);
        pendingTags.clear();
        return tags;
    }
}

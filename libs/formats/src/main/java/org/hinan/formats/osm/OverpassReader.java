package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hinan.formats.source.Json;
import org.hinan.formats.values.PackedPoint;
import org.hinan.formats.values.Texts;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/** Reads the JSON that Overpass gives for {@code out body} or {@code out geom}. */
final class OverpassReader {

    /** Far below the negative ids that editors give to new elements. */
    private static final long FIRST_MADE_UP_ID = -1_000_000_000_000L;

    private final OsmData data;
    private final Long2LongMap madeUpNodes = new Long2LongOpenHashMap();
    private long nextMadeUpId = FIRST_MADE_UP_ID;

    OverpassReader(OsmData data) {
        this.data = data;
    }

    void read(Json json) {
        json.nextToken();
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("elements")) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    readElement(json.tree());
                    json.forget();
                }
                continue;
            }
            // A server that gives up halfway still closes the document properly, and says so only here.
            String value = text(json.tree());
            if (name.equals("remark") && value.contains("error")) {
                throw OsmData.incomplete(value);
            }
        }
        if (json.nextToken() != null) {
            throw new BadInputException("More JSON follows the end of the extract. Give one answer of Overpass.");
        }
    }

    private void readElement(JsonNode element) {
        List<String> keysAndValues = new ArrayList<>();
        element.path("tags").forEachEntry((key, value) -> Collections.addAll(keysAndValues, key, text(value)));
        Tags tags = keysAndValues.isEmpty() ? Tags.NONE : new Tags(keysAndValues);
        switch (text(element.path("type"))) {
            case "node" -> readNode(element, tags);
            case "way" -> data.addWay(id(element.path("id")), nodes(element), tags);
            case "relation" -> data.addRelation(id(element.path("id")), members(element), tags);
            case "area", "count" -> {}
            default ->
                data.warnings.count("Elements left out because their type is unknown", Texts.quote(element.toString()));
        }
    }

    private void readNode(JsonNode node, Tags tags) {
        data.addNode(id(node.path("id")), degrees(node.path("lon")), degrees(node.path("lat")), tags);
    }

    /** With {@code out geom} a way has positions, which are null outside a box, and it may lack the ids of its nodes. */
    private long[] nodes(JsonNode way) {
        JsonNode ids = way.path("nodes");
        JsonNode positions = way.path("geometry");
        if (!ids.isEmpty() && !positions.isEmpty() && ids.size() != positions.size()) {
            throw new BadInputException("Way %s has not as many positions as nodes. Download the extract again."
                    .formatted(text(way.path("id"))));
        }
        long[] nodes = new long[Math.max(ids.size(), positions.size())];
        for (int i = 0; i < nodes.length; i++) {
            double lon = degrees(positions.path(i).path("lon"));
            double lat = degrees(positions.path(i).path("lat"));
            nodes[i] = ids.isEmpty() ? madeUpNode(lon, lat) : id(ids.path(i));
            if (positions.path(i).isObject()) {
                data.addNode(nodes[i], lon, lat, Tags.NONE);
            }
        }
        return nodes;
    }

    private long madeUpNode(double lon, double lat) {
        return Position.isValid(lon, lat)
                ? madeUpNodes.computeIfAbsent(PackedPoint.of(lon, lat), unused -> nextMadeUpId--)
                : nextMadeUpId--;
    }

    /** A member with positions becomes a way of its own, since its nodes cannot be matched to those of listed ways. */
    private List<OsmData.Member> members(JsonNode relation) {
        List<OsmData.Member> members = new ArrayList<>();
        for (JsonNode member : relation.path("members")) {
            if (text(member.path("type")).equals("way")) {
                long way = id(member.path("ref"));
                if (member.has("geometry")) {
                    way = nextMadeUpId--;
                    data.addWay(way, nodes(member), Tags.NONE);
                }
                members.add(new OsmData.Member(way, text(member.path("role")).equals("inner")));
            }
        }
        return members;
    }

    private static long id(JsonNode id) {
        if (!id.isIntegralNumber() || !id.canConvertToLong()) {
            throw new BadInputException(
                    "%s is not an element's id. Download the extract again.".formatted(Texts.quote(id.toString())));
        }
        return id.longValue();
    }

    private static double degrees(JsonNode number) {
        return number.isNumber() ? number.numberValue().doubleValue() : Double.NaN;
    }

    private static String text(JsonNode value) {
        return value.isString() ? value.asString() : value.toString();
    }
}

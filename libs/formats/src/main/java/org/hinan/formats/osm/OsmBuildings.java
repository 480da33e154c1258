package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Builds the buildings of an extract. Ids are {@code w} or {@code r} and the id of the way or the relation. */
final class OsmBuildings {

    private final OsmData data;
    private final Outlines outlines;
    private final List<Building> buildings = new ArrayList<>();

    OsmBuildings(OsmData data) {
        this.data = data;
        outlines = new Outlines(data);
    }

    List<Building> build(Progress progress) {
        Ticker ticker = new Ticker(progress, data.relations.size() + data.wayTags.size());
        // Older mapping tags both a relation and its outer way, and that is one building.
        LongSet outerWays = new LongOpenHashSet();
        for (Long2ObjectMap.Entry<OsmData.Relation> entry : data.relations.long2ObjectEntrySet()) {
            ticker.tick();
            long id = entry.getLongKey();
            OsmData.Relation relation = entry.getValue();
            if (add("relation", id, relation.tags(), () -> outlines.ofRelation(id, relation))) {
                relation.members().stream()
                        .filter(member -> !member.inner())
                        .forEach(member -> outerWays.add(member.way()));
            }
        }
        for (Long2ObjectMap.Entry<Tags> way : data.wayTags.long2ObjectEntrySet()) {
            ticker.tick();
            long id = way.getLongKey();
            if (!outerWays.contains(id)) {
                add("way", id, way.getValue(), () -> outlines.ofWay(id));
            }
        }
        for (Long2ObjectMap.Entry<Tags> node : data.nodeTags.long2ObjectEntrySet()) {
            if (node.getValue().affirms("building") && !node.getValue().is("building", "entrance")) {
                data.warnings.count(
                        "Buildings left out because they are mapped as a point", "node " + node.getLongKey());
            }
        }
        return buildings;
    }

    private boolean add(String type, long id, Tags tags, Supplier<@Nullable Geometry> outline) {
        if (!tags.has("building")) {
            return false;
        }
        if (!BuildingTags.shedsDebris(tags.get("building")) || BuildingTags.isUnderground(tags)) {
            data.warnings.count(
                    "Roofs, underground buildings and the like, left out as they shed no debris", type + " " + id);
            return false;
        }
        Geometry footprint = outline.get();
        if (footprint == null) {
            data.warnings.count(
                    "Buildings left out because their outline is incomplete or encloses nothing", type + " " + id);
            return false;
        }
        buildings.add(BuildingTags.read(type.substring(0, 1) + id, footprint, tags));
        return true;
    }
}

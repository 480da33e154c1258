package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hinan.formats.values.Texts;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Landmark;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Builds the landmarks of an extract. Ids are {@code n}, {@code w} or {@code r} and the element's id. */
final class OsmLandmarks {

    private final OsmData data;
    private final Outlines outlines;
    private final List<Landmark> landmarks = new ArrayList<>();

    OsmLandmarks(OsmData data) {
        this.data = data;
        outlines = new Outlines(data);
    }

    List<Landmark> build(Progress progress) {
        for (Long2ObjectMap.Entry<Tags> node : data.nodeTags.long2ObjectEntrySet()) {
            long id = node.getLongKey();
            Landmark.Kind kind = LandmarkTags.kind(node.getValue());
            if (kind != Landmark.Kind.WATER && kind != Landmark.Kind.RAILWAY) {
                add("n" + id, node.getValue(), () -> Wgs84.FACTORY.createPoint(data.point(id)));
            }
        }
        Ticker ticker = new Ticker(progress, data.wayTags.size() + data.relations.size());
        for (Long2ObjectMap.Entry<Tags> way : data.wayTags.long2ObjectEntrySet()) {
            ticker.tick();
            addWay(way.getLongKey(), way.getValue());
        }
        for (Long2ObjectMap.Entry<OsmData.Relation> relation : data.relations.long2ObjectEntrySet()) {
            ticker.tick();
            long id = relation.getLongKey();
            add("r" + id, relation.getValue().tags(), () -> outlines.ofRelation(id, relation.getValue()));
        }
        return landmarks;
    }

    private void addWay(long id, Tags tags) {
        if (LandmarkTags.isLine(tags)) {
            List<long[]> runs = data.runsOf(id);
            for (int i = 0; i < runs.size(); i++) {
                LineString line = Wgs84.FACTORY.createLineString(data.points(runs.get(i)));
                add("w" + id + (i == 0 ? "" : "-" + i), tags, () -> line);
            }
        } else {
            add("w" + id, tags, () -> outlines.ofWay(id));
        }
    }

    private void add(String id, Tags tags, Supplier<@Nullable Geometry> shape) {
        Landmark.Kind kind = LandmarkTags.kind(tags);
        if (kind == null) {
            return;
        }
        Geometry geometry = shape.get();
        if (geometry == null) {
            data.warnings.count("Parks, schools, water and the like, left out because their outline is incomplete", id);
            return;
        }
        String name = Texts.name(firstOf(tags.first("name", "name:ja", "name:en")));
        landmarks.add(new Landmark(
                id,
                name,
                kind,
                geometry,
                LandmarkTags.capacity(tags),
                LandmarkTags.isWelfare(tags),
                LandmarkTags.address(tags),
                LandmarkTags.phone(tags),
                Texts.name(firstOf(tags.get("name:en")))));
    }

    /** OpenStreetMap separates the names of a place that has several with semicolons. */
    private static @Nullable String firstOf(@Nullable String names) {
        return names == null ? null : names.split(";", -1)[0];
    }
}

package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hinan.formats.values.Areas;
import org.hinan.network.geo.Wgs84;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes valid areas of closed ways and multipolygon relations. A ring that lacks a node or a way is never guessed. */
final class Outlines {

    private record Ring(Geometry area, boolean inner) {}

    private final OsmData data;

    Outlines(OsmData data) {
        this.data = data;
    }

    /** The area inside a way, or null if it is open, incomplete or flat. */
    @Nullable
    Geometry ofWay(long id) {
        return enclosed(data.nodesOf(id), "way ", id);
    }

    /** The area of a relation's whole rings, or null if no outer ring is whole. */
    @Nullable
    Geometry ofRelation(long id, OsmData.Relation relation) {
        List<Ring> rings = new ArrayList<>();
        boolean wholeShells = addRings(id, relation, false, rings);
        boolean wholeHoles = addRings(id, relation, true, rings);
        // Largest first, so that an island is added after the hole that it lies in has been cut.
        rings.sort(Comparator.comparingDouble(ring -> -ring.area().getArea()));
        Geometry area = Wgs84.FACTORY.createPolygon();
        for (Ring ring : rings) {
            area = OverlayNGRobust.overlay(area, ring.area(), ring.inner() ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
        }
        if (area.isEmpty()) {
            return null;
        }
        if (!wholeShells || !wholeHoles) {
            data.warnings.count(
                    "Multipolygons kept without some of their rings, which are incomplete", "relation " + id);
        }
        return area;
    }

    /** Joins the ways of one role end to end, and says whether all of them made rings. */
    private boolean addRings(long id, OsmData.Relation relation, boolean inner, List<Ring> rings) {
        List<long[]> parts = relation.members().stream()
                .filter(member -> member.inner() == inner)
                .distinct()
                .map(member -> data.nodesOf(member.way()))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean whole = !parts.removeIf(nodes -> nodes.length < 2);
        while (!parts.isEmpty()) {
            LongList nodes = new LongArrayList(parts.remove(parts.size() - 1));
            boolean growing = true;
            while (growing && nodes.getLong(0) != nodes.getLong(nodes.size() - 1)) {
                growing = extend(nodes, parts);
            }
            Geometry area = enclosed(nodes.toLongArray(), "relation ", id);
            if (area == null) {
                whole = false;
            } else {
                rings.add(new Ring(area, inner));
            }
        }
        return whole;
    }

    private static boolean extend(LongList nodes, List<long[]> parts) {
        long end = nodes.getLong(nodes.size() - 1);
        for (int i = parts.size() - 1; i >= 0; i--) {
            long[] part = parts.get(i);
            if (part[0] == end || part[part.length - 1] == end) {
                long[] onward = part[0] == end ? part : LongArrays.reverse(part.clone());
                nodes.addElements(nodes.size(), onward, 1, onward.length - 1);
                parts.remove(i);
                return true;
            }
        }
        return false;
    }

    private @Nullable Geometry enclosed(long[] nodes, String type, long id) {
        if (nodes.length < 4 || nodes[0] != nodes[nodes.length - 1] || !data.hasAll(nodes)) {
            return null;
        }
        Polygon polygon = Wgs84.FACTORY.createPolygon(data.points(nodes));
        if (polygon.isValid()) {
            return polygon;
        }
        Geometry repaired = Areas.repair(polygon);
        if (repaired != null) {
            data.warnings.count("Outlines that crossed themselves, and were repaired", type + id);
        }
        return repaired;
    }
}

package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hinan.formats.lines.Junctions;
import org.hinan.formats.lines.Stretch;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Turns a ford or a gate with hours that is mapped as a node into a short link with that trait. The rest of its road stays
 * ordinary, so those who live along it leave without a caution.
 */
final class MarkedNodes {

    /** How far the trait reaches to each side of its node. */
    private static final double REACH_METRES = 2;

    private final Long2ObjectMap<Set<Trait>> traits = new Long2ObjectOpenHashMap<>();
    private final Map<String, Long> addedNodes = new HashMap<>();
    private final Long2ObjectMap<String> addedNames = new Long2ObjectOpenHashMap<>();

    MarkedNodes(OsmData data) {
        data.nodeTags.forEach((long node, Tags tags) -> {
            Set<Trait> found = Ground.ofNode(tags);
            if (!found.isEmpty()) {
                traits.put(node, found);
            }
        });
    }

    /** A node's id. One that was added beside a marked node is named after that node and its neighbour. */
    String nameOf(long node) {
        return addedNames.getOrDefault(node, Long.toString(node));
    }

    /** A run with a node added on each side of its marked ones. It is to be cut there, and at the marked nodes. */
    Stretch spaced(Stretch run, Junctions junctions) {
        if (traits.isEmpty() || !run.road().allows(Mode.WALK)) {
            return run;
        }
        LongList nodes = new LongArrayList();
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < run.nodes().length; i++) {
            boolean marked = traits.containsKey(run.nodes()[i]);
            if (marked && i > 0) {
                addBeside(run, i, i - 1, nodes, points, junctions);
            }
            nodes.add(run.nodes()[i]);
            points.add(run.points()[i]);
            if (marked && i + 1 < run.nodes().length) {
                addBeside(run, i, i + 1, nodes, points, junctions);
            }
        }
        return new Stretch(run.id(), nodes.toLongArray(), points.toArray(Coordinate[]::new), run.road());
    }

    private void addBeside(
            Stretch run, int marked, int next, LongList nodes, List<Coordinate> points, Junctions junctions) {
        LineSegment segment = new LineSegment(run.points()[marked], run.points()[next]);
        double metres = Wgs84.roughMetres(Position.of(segment.p0), Position.of(segment.p1));
        junctions.cutAt(run.nodes()[marked]);
        if (metres < 3 * REACH_METRES) {
            junctions.cutAt(run.nodes()[next]);
            return;
        }
        String name = run.nodes()[marked] + ":" + run.nodes()[next];
        long node = addedNodes.computeIfAbsent(name, unused -> Long.MIN_VALUE + addedNames.size());
        addedNames.put(node, name);
        junctions.cutAt(node);
        nodes.add(node);
        points.add(segment.pointAlong(REACH_METRES / metres));
    }

    /** A piece of a {@link #spaced} run, with the traits of the nodes at its ends. */
    Stretch marked(Stretch piece) {
        Road road = piece.road()
                .with(traits.getOrDefault(piece.first(), Set.of()))
                .with(traits.getOrDefault(piece.last(), Set.of()));
        return new Stretch(piece.id(), piece.nodes(), piece.points(), road);
    }
}

package org.hinan.formats.osm;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hinan.formats.lines.Chains;
import org.hinan.formats.lines.Junctions;
import org.hinan.formats.lines.Overlaps;
import org.hinan.formats.lines.Stretch;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.jspecify.annotations.Nullable;

/** Builds links: cuts the roads of an extract at junctions and barriers, then joins what lies between. */
final class OsmLinks {

    private final OsmData data;
    private final Junctions junctions = new Junctions();

    /** The unbroken runs of each way that is a road. */
    private final Long2ObjectMap<List<Stretch>> ways = new Long2ObjectRBTreeMap<>();

    /** Platforms, piers and corridors, by way, until they prove to join the streets. */
    private final Long2ObjectMap<Road> annexes = new Long2ObjectRBTreeMap<>();

    /** Whom a node stops on streets, and whom on paths. The two differ at a crossing. */
    private record Stopped(Set<Mode> onStreets, Set<Mode> onPaths) {
        static final Stopped NOBODY = new Stopped(Set.of(), Set.of());

        Set<Mode> on(Road road) {
            return road.allows(Mode.DRIVE) ? onStreets : onPaths;
        }
    }

    OsmLinks(OsmData data) {
        this.data = data;
    }

    List<Link> build(Progress progress) {
        Ticker ticker = new Ticker(progress.part(0, 0.5), data.wayTags.size());
        for (Long2ObjectMap.Entry<Tags> way : data.wayTags.long2ObjectEntrySet()) {
            ticker.tick();
            Road road = road(way.getValue(), "way ", way.getLongKey());
            if (road != null && RoadTags.isAnnex(way.getValue())) {
                annexes.put(way.getLongKey(), road);
            } else if (road != null) {
                addWay(way.getLongKey(), road);
            }
        }
        for (Long2ObjectMap.Entry<OsmData.Relation> relation : data.relations.long2ObjectEntrySet()) {
            addSquare(relation.getLongKey(), relation.getValue());
        }
        addJoinedAnnexes();
        Long2ObjectMap<Stopped> stopped = findBarriers();
        stopped.keySet().forEach((long node) -> junctions.cutAt(node));
        MarkedNodes marks = new MarkedNodes(data);
        return Chains.join(Overlaps.remove(pieces(marks)), stopped.keySet(), progress.part(0.6, 1)).stream()
                .map(stretch -> new Link(
                        stretch.id(),
                        marks.nameOf(stretch.first()),
                        marks.nameOf(stretch.last()),
                        stretch.line(),
                        stretch.road(),
                        stopped.getOrDefault(stretch.first(), Stopped.NOBODY).on(stretch.road()),
                        stopped.getOrDefault(stretch.last(), Stopped.NOBODY).on(stretch.road())))
                .toList();
    }

    private List<Stretch> pieces(MarkedNodes marks) {
        ways.values().forEach(runs -> runs.replaceAll(run -> marks.spaced(run, junctions)));
        List<Stretch> pieces = new ArrayList<>();
        for (List<Stretch> runs : ways.values()) {
            int first = pieces.size();
            runs.forEach(run -> pieces.addAll(junctions.cut(run, pieces.size() - first)));
        }
        pieces.replaceAll(marks::marked);
        return pieces;
    }

    private @Nullable Road road(Tags tags, String type, long id) {
        if (RoadTags.classOf(tags).isEmpty()) {
            return null;
        }
        if (!RoadTags.isRoad(tags)) {
            data.warnings.count("Highways left out as unbuilt or not a road", type + id);
            return null;
        }
        if (Ground.isWrecked(tags) || Ground.isBuried(tags)) {
            data.warnings.count("Roads left out because they are mapped as collapsed or impassable", type + id);
            return null;
        }
        Road road = RoadTags.read(tags);
        if (road == null) {
            data.warnings.count("Roads left out because nobody may walk or drive on them", type + id);
        }
        return road;
    }

    /** Adds the annexes that touch a road, or another annex that does. The rest would only draw points away from streets. */
    private void addJoinedAnnexes() {
        Long2ObjectMap<LongList> annexesAt = new Long2ObjectOpenHashMap<>();
        LongArrayList joined = new LongArrayList();
        for (long way : annexes.keySet()) {
            for (long node : data.nodesOf(way)) {
                annexesAt.computeIfAbsent(node, unused -> new LongArrayList()).add(way);
                if (junctions.touches(node)) {
                    joined.add(way);
                }
            }
        }
        while (!joined.isEmpty()) {
            long way = joined.popLong();
            Road road = annexes.remove(way);
            if (road != null && !ways.containsKey(way)) {
                addWay(way, road);
                Arrays.stream(data.nodesOf(way))
                        .mapToObj(annexesAt::remove)
                        .filter(Objects::nonNull)
                        .forEach(joined::addAll);
            }
        }
        annexes.keySet()
                .forEach((long way) -> data.warnings.count(
                        "Platforms, piers and indoor ways left out because they join no road", "way " + way));
    }

    private void addWay(long id, Road road) {
        List<Stretch> runs = new ArrayList<>(1);
        for (long[] nodes : data.runsOf(id)) {
            runs.add(new Stretch(Long.toString(id), nodes, data.points(nodes), road));
        }
        if (runs.isEmpty()) {
            data.warnings.count("Roads left out because the extract has no two consecutive nodes of them", "way " + id);
        } else if (!data.hasAll(data.nodesOf(id))) {
            data.warnings.count("Roads kept only in part because the extract lacks some of their nodes", "way " + id);
        }
        runs.forEach(junctions::add);
        ways.put(id, runs);
    }

    /** A square is walkable round its edge, and round a hole in it if some road leads there. */
    private void addSquare(long id, OsmData.Relation relation) {
        Road road = road(relation.tags(), "relation ", id);
        if (road == null) {
            return;
        }
        for (OsmData.Member member : relation.members()) {
            Tags own = data.wayTags.get(member.way());
            boolean taken = ways.containsKey(member.way()) || (own != null && own.has("highway"));
            if (!taken && RoadTags.isAnnex(relation.tags())) {
                annexes.putIfAbsent(member.way(), road);
            } else if (!taken
                    && (!member.inner()
                            || Arrays.stream(data.nodesOf(member.way())).anyMatch(junctions::touches))) {
                addWay(member.way(), road);
            }
        }
    }

    /** For each node that stops someone who could reach it, whom it stops. */
    private Long2ObjectMap<Stopped> findBarriers() {
        LongSet tagged = new LongOpenHashSet(data.nodeTags.keySet());
        Long2ObjectMap<List<Road>> roadsAt = new Long2ObjectOpenHashMap<>();
        ways.values().stream().flatMap(List::stream).forEach(run -> {
            for (long node : run.nodes()) {
                if (tagged.contains(node) && Barrier.isTagged(data.nodeTags.get(node))) {
                    roadsAt.computeIfAbsent(node, unused -> new ArrayList<>()).add(run.road());
                }
            }
        });
        Long2ObjectMap<Stopped> stopped = new Long2ObjectOpenHashMap<>();
        for (Long2ObjectMap.Entry<List<Road>> entry : roadsAt.long2ObjectEntrySet()) {
            Tags tags = data.nodeTags.get(entry.getLongKey());
            boolean onlyPaths = Barrier.bindsOnlyPaths(tags);
            List<Road> bound = entry.getValue().stream()
                    .filter(road -> !onlyPaths || !road.allows(Mode.DRIVE))
                    .toList();
            Set<Mode> modes = EnumSet.allOf(Mode.class);
            modes.removeIf(mode -> !stops(tags, mode, bound));
            if (!modes.isEmpty()) {
                Set<Mode> fixed = Collections.unmodifiableSet(modes);
                stopped.put(entry.getLongKey(), new Stopped(onlyPaths ? Set.of() : fixed, fixed));
            }
        }
        return stopped;
    }

    private static boolean stops(Tags barrier, Mode mode, List<Road> roads) {
        if (roads.stream().noneMatch(road -> road.allows(mode))) {
            return false;
        }
        return switch (Barrier.access(barrier, mode)) {
            case OPEN -> false;
            case NO -> true;
            // The gate of a private way lets its residents out, and the way itself keeps through trips off.
            case PRIVATE -> roads.stream().noneMatch(road -> road.privateModes().contains(mode));
        };
    }
}

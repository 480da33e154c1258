package org.hinan.formats.lines;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArraySet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Level;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Makes lines share a vertex where the end of one lies within a metre of another, as in a drawing that was never
 * snapped. First a loose end moves onto an end nearby. Then each end becomes a vertex of the nearest line that passes it.
 * Lines that merely cross are left alone, and so is a street that ends under a bridge or over a tunnel.
 *
 * <p>The ends are held in an R-tree, and each segment asks it once, so this takes O(n log n) for n vertices.
 */
public final class NearMisses {

    public static final double TOLERANCE_METRES = 1;

    private static final double METRES_PER_DEGREE = 111_200;

    /** A vertex at which one or more lines end. */
    private static final class End {
        final long node;
        final Coordinate point;
        final double eastScale;
        final Set<Level> levels = EnumSet.noneOf(Level.class);
        /** The vertices within the tolerance to which it is already joined, and itself. */
        final LongSet neighbours = new LongArraySet(1);

        boolean loose;
        boolean moved;

        @Nullable
        Hit nearest;

        End(long node, Coordinate point) {
            this.node = node;
            this.point = point;
            eastScale = METRES_PER_DEGREE * Math.max(0.01, Math.cos(Math.toRadians(point.y)));
            neighbours.add(node);
        }

        /** Another point in metres from this one. */
        Coordinate offset(Coordinate other) {
            return new Coordinate((other.x - point.x) * eastScale, (other.y - point.y) * METRES_PER_DEGREE);
        }

        double metresTo(Coordinate other) {
            return offset(other).distance(ORIGIN);
        }
    }

    private static final Coordinate ORIGIN = new Coordinate(0, 0);

    /** Where a line passes an end: in which segment, and how far along it. */
    private record Hit(End end, int line, int segment, double share, double metres) {}

    private final List<Stretch> lines;
    private final Long2ObjectMap<End> ends = new Long2ObjectLinkedOpenHashMap<>();
    private final STRtree index = new STRtree();
    private final Warnings warnings;

    private NearMisses(List<Stretch> lines, Warnings warnings) {
        this.lines = new ArrayList<>(lines);
        this.warnings = warnings;
    }

    /**
     * The same lines in the same order, joined. A line's node numbers must stand for its positions.
     *
     * @param pinned vertices that must stay where they are
     */
    public static List<Stretch> join(List<Stretch> lines, LongSet pinned, Warnings warnings, Progress progress) {
        NearMisses misses = new NearMisses(lines, warnings);
        misses.findEnds(pinned);
        for (int i = 0; i < lines.size(); i++) {
            progress.report(0.3 * i / lines.size());
            misses.moveEnd(i, true);
            misses.moveEnd(i, false);
        }
        misses.lines.forEach(misses::noteNeighbours);
        for (int i = 0; i < lines.size(); i++) {
            progress.report(0.3 + 0.7 * i / lines.size());
            misses.findHits(i);
        }
        misses.ends.values().stream()
                .flatMap(end -> Stream.ofNullable(end.nearest))
                .collect(Collectors.groupingBy(Hit::line, TreeMap::new, Collectors.toList()))
                .forEach(misses::insert);
        return misses.lines;
    }

    private void findEnds(LongSet pinned) {
        for (Stretch line : lines) {
            for (int at : new int[] {0, line.nodes().length - 1}) {
                End end = ends.computeIfAbsent(line.nodes()[at], (long node) -> new End(node, line.points()[at]));
                end.levels.add(line.road().level());
            }
        }
        LongSet seen = new LongOpenHashSet(pinned);
        for (Stretch line : lines) {
            for (long node : line.nodes()) {
                End end = ends.get(node);
                if (end != null) {
                    end.loose = seen.add(node);
                }
            }
        }
        for (End end : ends.values()) {
            Envelope reach = new Envelope(end.point);
            reach.expandBy(TOLERANCE_METRES / end.eastScale, TOLERANCE_METRES / METRES_PER_DEGREE);
            index.insert(reach, end);
        }
    }

    private void moveEnd(int number, boolean first) {
        Stretch line = lines.get(number);
        int at = first ? 0 : line.nodes().length - 1;
        End end = ends.get(line.nodes()[at]);
        if (!end.loose) {
            return;
        }
        near(new Envelope(end.point)).stream()
                .filter(other -> end.metresTo(other.point) <= TOLERANCE_METRES
                        && (other.loose || meets(other, line.road().level()))
                        && Arrays.stream(line.nodes()).noneMatch(node -> node == other.node))
                .min(Comparator.comparingDouble((End other) -> end.metresTo(other.point))
                        .thenComparingLong(other -> other.node))
                .ifPresent(other -> {
                    Stretch moved = line.part(line.id(), 0, line.nodes().length - 1);
                    moved.nodes()[at] = other.node;
                    moved.points()[at] = other.point;
                    lines.set(number, moved);
                    end.moved = true;
                    other.loose = false;
                    other.levels.add(line.road().level());
                    count(line);
                });
    }

    private void noteNeighbours(Stretch line) {
        int last = line.nodes().length - 1;
        for (int step : new int[] {1, -1}) {
            int at = step == 1 ? 0 : last;
            End end = ends.get(line.nodes()[at]);
            for (at += step; at >= 0 && at <= last && end.metresTo(line.points()[at]) <= TOLERANCE_METRES; at += step) {
                end.neighbours.add(line.nodes()[at]);
            }
        }
    }

    private void findHits(int number) {
        Stretch line = lines.get(number);
        List<Hit> hits = new ArrayList<>();
        Set<End> joined = new HashSet<>();
        for (int i = 0; i + 1 < line.nodes().length; i++) {
            for (End end : near(new Envelope(line.points()[i], line.points()[i + 1]))) {
                LineSegment segment = new LineSegment(end.offset(line.points()[i]), end.offset(line.points()[i + 1]));
                double metres = segment.distance(ORIGIN);
                if (end.neighbours.contains(line.nodes()[i]) || end.neighbours.contains(line.nodes()[i + 1])) {
                    joined.add(end);
                } else if (metres <= TOLERANCE_METRES && meets(end, line.road().level())) {
                    hits.add(new Hit(end, number, i, segment.segmentFraction(ORIGIN), metres));
                }
            }
        }
        for (Hit hit : hits) {
            Hit nearest = hit.end().nearest;
            if (!joined.contains(hit.end()) && (nearest == null || hit.metres() < nearest.metres())) {
                hit.end().nearest = hit;
            }
        }
    }

    /** A bridge that stops at a street comes down to it. One that goes on passes over. */
    private static boolean meets(End end, Level level) {
        return end.levels.contains(level) || (end.loose && level == Level.STREET);
    }

    private void insert(int number, List<Hit> hits) {
        Stretch line = lines.get(number);
        Deque<Hit> waiting = hits.stream()
                .sorted(Comparator.comparingInt(Hit::segment).thenComparingDouble(Hit::share))
                .collect(Collectors.toCollection(ArrayDeque::new));
        LongList nodes = new LongArrayList();
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < line.nodes().length; i++) {
            nodes.add(line.nodes()[i]);
            points.add(line.points()[i]);
            while (!waiting.isEmpty() && waiting.getFirst().segment() == i) {
                End end = waiting.removeFirst().end();
                nodes.add(end.node);
                points.add(end.point);
                count(line);
            }
        }
        lines.set(number, new Stretch(line.id(), nodes.toLongArray(), points.toArray(Coordinate[]::new), line.road()));
    }

    private List<End> near(Envelope box) {
        List<End> found = new ArrayList<>();
        index.query(box, item -> {
            if (item instanceof End end && !end.moved) {
                found.add(end);
            }
        });
        return found;
    }

    private void count(Stretch line) {
        warnings.count("Ends of roads that were joined to a line within 1 m", "line " + Texts.quote(line.id()));
    }
}

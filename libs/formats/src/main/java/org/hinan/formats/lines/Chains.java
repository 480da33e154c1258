package org.hinan.formats.lines;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Road;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Joins pieces of the same road that meet end to end where nothing else does, so that a link runs from junction to
 * junction however the mapper cut it up. Each chain grows both ways from its earliest piece, whose id and direction it
 * keeps. Linear in the number of nodes.
 */
public final class Chains {

    private static final int NONE = -1;

    /** The piece ends at a node: how many there are, and whose the first two are. */
    private static final class Meeting {
        int count;
        int one = NONE;
        int other = NONE;
    }

    private final List<Stretch> pieces;
    private final LongSet stops;
    private final Long2ObjectMap<Meeting> meetings = new Long2ObjectOpenHashMap<>();
    private final boolean[] used;

    private Chains(List<Stretch> pieces, LongSet stops) {
        this.pieces = pieces;
        this.stops = stops;
        used = new boolean[pieces.size()];
        for (int i = 0; i < pieces.size(); i++) {
            meet(pieces.get(i).first(), i);
            meet(pieces.get(i).last(), i);
        }
    }

    /** Joins pieces that are already cut at every junction, but never across one of the nodes in {@code stops}. */
    public static List<Stretch> join(List<Stretch> pieces, LongSet stops, Progress progress) {
        Chains chains = new Chains(pieces, stops);
        List<Stretch> joined = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (i % 4096 == 0) {
                progress.report((double) i / pieces.size());
            }
            if (!chains.used[i]) {
                joined.add(chains.grow(i));
            }
        }
        return joined;
    }

    private void meet(long node, int piece) {
        Meeting meeting = meetings.computeIfAbsent(node, unused -> new Meeting());
        meeting.count++;
        meeting.other = meeting.one;
        meeting.one = piece;
    }

    private Stretch grow(int index) {
        used[index] = true;
        Stretch seed = pieces.get(index);
        Deque<Stretch> chain = new ArrayDeque<>(List.of(seed));
        for (Stretch next = take(seed.last(), seed.road()); next != null; next = take(next.last(), seed.road())) {
            chain.addLast(next);
        }
        Road back = seed.road().reversed();
        for (Stretch next = take(seed.first(), back); next != null; next = take(next.last(), back)) {
            chain.addFirst(next.reversed());
        }
        if (chain.size() == 1) {
            return seed;
        }
        LongList nodes = new LongArrayList();
        List<Coordinate> points = new ArrayList<>();
        for (Stretch piece : chain) {
            for (int i = nodes.isEmpty() ? 0 : 1; i < piece.nodes().length; i++) {
                nodes.add(piece.nodes()[i]);
                points.add(piece.points()[i]);
            }
        }
        return new Stretch(seed.id(), nodes.toLongArray(), points.toArray(Coordinate[]::new), seed.road());
    }

    /** The piece that carries a road on from a node, turned to start there, or null if the link ends. */
    private @Nullable Stretch take(long node, Road road) {
        Meeting meeting = meetings.get(node);
        if (meeting.count != 2 || stops.contains(node)) {
            return null;
        }
        int index = used[meeting.one] ? meeting.other : meeting.one;
        Stretch piece = pieces.get(index);
        Stretch onward = piece.first() == node ? piece : piece.reversed();
        if (used[index] || !onward.road().equals(road)) {
            return null;
        }
        used[index] = true;
        return onward;
    }
}

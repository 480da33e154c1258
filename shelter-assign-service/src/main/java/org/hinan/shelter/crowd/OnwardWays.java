package org.hinan.shelter.crowd;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.street.Spot;
import org.hinan.network.walk.Access;
import org.jspecify.annotations.Nullable;

/** The shortest ways from the door of a full shelter to the others. They are found as they are wanted. Not thread-safe. */
final class OnwardWays {
    private static final int FIRST_COUNT = 8;
    private static final long KEPT_PIECES = 20_000_000;

    private final Ground ground;
    private final ShortestPaths paths;
    private final Cache<Spot, Found> found = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(KEPT_PIECES)
            .weigher((Spot spot, Found some) ->
                    some.ways().stream().mapToInt(way -> way.pieces().size()).sum())
            .build();

    /** The ways to the nearest shelters, nearest first, and whether there are no others. */
    private record Found(List<Way> ways, boolean all) {}

    /** A door that the search has come to, from a node or else along the link that it started on. */
    private record Reached(double metres, int node, Ground.Door door) {}

    OnwardWays(Ground ground) {
        this.ground = ground;
        paths = new ShortestPaths(ground.streets().graph(), ground.streets().lengths());
    }

    /** The way to the nearest shelter that has not been tried. */
    @Nullable
    Way nearest(Spot from, BitSet tried) {
        for (Way way : atLeast(tried.cardinality() + 1, from)) {
            if (!tried.get(way.shelter())) {
                return way;
            }
        }
        return null;
    }

    /** The way to each shelter that can be reached. */
    List<Way> all(Spot from) {
        return atLeast(ground.shelters().size(), from);
    }

    private List<Way> atLeast(int count, Spot from) {
        Found known = found.getIfPresent(from);
        if (known == null || (!known.all() && known.ways().size() < count)) {
            known = search(from, Math.max(FIRST_COUNT, 2 * count));
            found.put(from, known);
        }
        return known.ways();
    }

    private Found search(Spot from, int count) {
        List<Access> exits = ground.streets().leaving(from);
        paths.reset();
        exits.forEach(exit -> paths.addSource(exit.node(), exit.piece().length()));
        PriorityQueue<Reached> reached = new PriorityQueue<>(Comparator.comparingDouble(Reached::metres)
                .thenComparingInt(each -> each.door().shelter()));
        ground.doorsBeside(from).forEach(door -> reached.add(new Reached(door.metres(), ShortestPaths.NONE, door)));

        List<Way> ways = new ArrayList<>();
        BitSet listed = new BitSet();
        while (ways.size() < count) {
            if (!reached.isEmpty() && reached.element().metres() < paths.nextCost()) {
                Reached nearest = reached.remove();
                if (!listed.get(nearest.door().shelter())) {
                    listed.set(nearest.door().shelter());
                    ways.add(wayTo(nearest, exits));
                }
                continue;
            }
            int node = paths.settleNext();
            if (node == ShortestPaths.NONE) {
                return new Found(ways, true);
            }
            ground.doorsAt(node)
                    .forEach(door -> reached.add(new Reached(paths.cost(node) + door.metres(), node, door)));
        }
        return new Found(ways, false);
    }

    private Way wayTo(Reached reached, List<Access> exits) {
        if (reached.node() == ShortestPaths.NONE) {
            return ground.way(List.of(), new int[0], reached.door());
        }
        int[] arcs = paths.arcsTo(reached.node());
        int start = arcs.length == 0 ? reached.node() : ground.streets().graph().tail(arcs[0]);
        return ground.way(List.of(Access.shortestTo(start, exits)), arcs, reached.door());
    }
}

package org.hinan.route.genetic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.RouteProblem;

/** Cuts and joins routes. A position counts the arcs walked, so position 0 is the start's node. */
final class Splicer {

    private static final int ABSENT = -1;

    private final RouteProblem problem;

    /** By node, its position on the route in hand. {@link #ABSENT} between calls. */
    private final int[] positions;

    Splicer(RouteProblem problem) {
        this.problem = problem;
        positions = new int[problem.graph().nodeCount()];
        Arrays.fill(positions, ABSENT);
    }

    /** The two children of swapping tails at a random shared node, or the parents if they share none. */
    List<GraphRoute> cross(GraphRoute mother, GraphRoute father, SplittableRandom random) {
        for (int position = 0; position <= mother.arcs().length; position++) {
            positions[nodeAt(mother, position)] = position;
        }
        IntArrayList shared = new IntArrayList();
        for (int position = 0; position <= father.arcs().length; position++) {
            if (positions[nodeAt(father, position)] != ABSENT) {
                shared.add(position);
            }
        }
        if (shared.isEmpty()) {
            forget(mother);
            return List.of(mother, father);
        }
        int fatherCut = shared.getInt(random.nextInt(shared.size()));
        int motherCut = positions[nodeAt(father, fatherCut)];
        forget(mother);
        return List.of(join(mother, motherCut, father, fatherCut), join(father, fatherCut, mother, motherCut));
    }

    /** Wherever the route comes back to a node, drops what it walked in between. */
    GraphRoute withoutLoops(GraphRoute route) {
        int[] arcs = route.arcs();
        for (int position = 0; position <= arcs.length; position++) {
            positions[nodeAt(route, position)] = position;
        }
        // Each node now holds its last visit, and the route leaves it from there.
        IntArrayList kept = new IntArrayList(arcs.length);
        int position = positions[nodeAt(route, 0)];
        while (position < arcs.length) {
            kept.add(arcs[position]);
            position = positions[nodeAt(route, position + 1)];
        }
        forget(route);
        return kept.size() == arcs.length ? route : problem.route(route.start(), route.goal(), kept.toIntArray());
    }

    private GraphRoute join(GraphRoute head, int headCut, GraphRoute tail, int tailCut) {
        int tailSize = tail.arcs().length - tailCut;
        int[] arcs = Arrays.copyOf(head.arcs(), headCut + tailSize);
        System.arraycopy(tail.arcs(), tailCut, arcs, headCut, tailSize);
        return withoutLoops(problem.route(head.start(), tail.goal(), arcs));
    }

    private void forget(GraphRoute route) {
        for (int position = 0; position <= route.arcs().length; position++) {
            positions[nodeAt(route, position)] = ABSENT;
        }
    }

    private int nodeAt(GraphRoute route, int position) {
        return position == 0
                ? problem.starts().get(route.start()).node()
                : problem.graph().head(route.arcs()[position - 1]);
    }
}

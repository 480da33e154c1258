package org.hinan.system.walks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.hinan.system.harness.DrawnMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A random grid of straight streets, in metres, that a river cuts in two. It shares no code with the product.
 *
 * <pre>
 *   +---+---+ ~~ +---+---+
 *   |   :   |====|   |   |     ==== a bridge, : steps
 *   +---+---+ ~~ +   +---+
 * </pre>
 */
final class RiverTown {
    static final int COLUMNS = 8;
    static final int ROWS = 6;

    /** The river runs north along x = 0, and a street follows each bank 10 m from the water. */
    static final double HALF_RIVER = 15;

    final List<Coordinate> nodes = new ArrayList<>();
    final List<Street> streets = new ArrayList<>();
    final List<LineSegment> closures = new ArrayList<>();

    record Street(int from, int to, LineSegment line, boolean bridge, boolean steps) {}

    RiverTown(Random random) {
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                int fromBank = column < COLUMNS / 2 ? COLUMNS / 2 - 1 - column : column - COLUMNS / 2;
                double away = HALF_RIVER + 10 + fromBank * 120 + (fromBank == 0 ? 0 : random.nextDouble(-12, 12));
                nodes.add(new Coordinate(column < COLUMNS / 2 ? -away : away, row * 120 + random.nextDouble(-12, 12)));
            }
        }
        for (int node = 0; node < nodes.size(); node++) {
            boolean bridge = node % COLUMNS == COLUMNS / 2 - 1;
            if (node % COLUMNS < COLUMNS - 1 && (bridge ? node / COLUMNS % 2 == 0 : random.nextDouble() < 0.9)) {
                join(node, node + 1, bridge, random);
            }
            if (node + COLUMNS < nodes.size()) {
                join(node, node + COLUMNS, false, random);
            }
        }
    }

    private void join(int from, int to, boolean bridge, Random random) {
        streets.add(new Street(
                from, to, new LineSegment(nodes.get(from), nodes.get(to)), bridge, random.nextDouble() < 0.12));
    }

    byte[] map() {
        DrawnMap map = new DrawnMap();
        for (int node = 0; node < nodes.size(); node++) {
            map.node(letter(node), nodes.get(node).x, nodes.get(node).y);
        }
        for (Street street : streets) {
            map.way(
                    "" + letter(street.from()) + letter(street.to()),
                    street.steps() ? "highway=steps" : "highway=residential",
                    street.bridge() ? "bridge=yes" : "lit=yes");
        }
        return map.node('a', -HALF_RIVER, -100)
                .node('b', HALF_RIVER, -100)
                .node('c', HALF_RIVER, 800)
                .node('d', -HALF_RIVER, 800)
                .way("abcda", "natural=water", "water=river")
                .xml();
    }

    private static char letter(int node) {
        return (char) (200 + node);
    }

    /** Closes a street with a line of 16 m across its middle. */
    LineSegment close(Street street) {
        LineSegment across = new LineSegment(
                street.line().pointAlongOffset(0.5, 8), street.line().pointAlongOffset(0.5, -8));
        closures.add(across);
        return across;
    }

    boolean crossesClosure(LineSegment move) {
        return closures.stream().anyMatch(closure -> closure.intersection(move) != null);
    }

    /** The nodes that can be reached from a point of a street. */
    Set<Integer> reachedFrom(Coordinate point, Predicate<Street> usable) {
        Deque<Integer> open = new ArrayDeque<>();
        for (Street street : streets) {
            if (usable.test(street) && street.line().distance(point) < 0.5) {
                List.of(street.from(), street.to()).stream()
                        .filter(end -> !crossesClosure(new LineSegment(point, nodes.get(end))))
                        .forEach(open::add);
            }
        }
        Set<Integer> reached = new HashSet<>();
        while (!open.isEmpty()) {
            int node = open.remove();
            if (reached.add(node)) {
                streets.stream()
                        .filter(street -> street.from() == node || street.to() == node)
                        .filter(street -> usable.test(street) && !crossesClosure(street.line()))
                        .forEach(street -> open.add(street.from() + street.to() - node));
            }
        }
        return reached;
    }
}

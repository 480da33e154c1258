package org.hinan.system.walks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Judges instructions from the drawing of the town alone. */
final class Checker {
    static final String WELFARE = "s0";

    final Set<String> closed = new HashSet<>();
    final Set<String> full = new HashSet<>();

    private final RiverTown town;
    private final Map<String, Integer> shelterNodes;

    Checker(RiverTown town, Map<String, Integer> shelterNodes) {
        this.town = town;
        this.shelterNodes = shelterNodes;
    }

    /** The route must be walkable, and so must the way to its start from where the walker truly is. */
    void route(Walker walker, List<Coordinate> line, String shelter) {
        assertThat(isOpenTo(walker, shelter))
                .as("%s may enter %s", walker, shelter)
                .isTrue();
        assertThat(line.get(line.size() - 1).distance(placeOf(shelter)))
                .as("%s is led to %s", walker, shelter)
                .isLessThan(1);
        LineSegment approach = new LineSegment(walker.at, line.get(0));
        if (line.get(0).distance(line.get(line.size() - 1)) > 1) {
            assertThat(approach.getLength())
                    .as("%s starts nearby, at %s", walker, line.get(0))
                    .isLessThan(25);
        }
        assertThat(town.crossesClosure(approach))
                .as("%s starts beyond a closure", walker)
                .isFalse();
        assertThat(isOverWater(approach)
                        && town.streets.stream().noneMatch(street -> street.bridge() && isNear(approach, street, 12)))
                .as("%s crosses water to start at %s", walker, line.get(0))
                .isFalse();
        for (int index = 1; index < line.size(); index++) {
            LineSegment move = new LineSegment(line.get(index - 1), line.get(index));
            assertThat(town.crossesClosure(move))
                    .as("%s crosses a closure on %s", walker, move)
                    .isFalse();
            assertThat(town.streets)
                    .as("%s can use %s", walker, move)
                    .anyMatch(street -> walker.canUse(street) && isNear(move, street, 0.5));
        }
    }

    private static boolean isOverWater(LineSegment move) {
        return Math.min(move.p0.x, move.p1.x) < RiverTown.HALF_RIVER
                && Math.max(move.p0.x, move.p1.x) > -RiverTown.HALF_RIVER;
    }

    private static boolean isNear(LineSegment move, RiverTown.Street street, double metres) {
        return street.line().distance(move.p0) < metres && street.line().distance(move.p1) < metres;
    }

    /** A new shelter needs a reason that is true. */
    void change(Walker walker, String shelter, String reason) {
        boolean isTrue = switch (reason) {
            case "" -> walker.heading == null || walker.heading.equals(shelter);
            case "closed" -> closed.contains(walker.heading);
            case "full" -> full.contains(walker.heading);
            case "cut-off" -> !reaches(walker, walker.heading);
            case "at-shelter" -> walker.at.distance(placeOf(shelter)) < 45;
            default -> false;
        };
        assertThat(isTrue)
                .as("%s is told %s, for the reason '%s'", walker, shelter, reason)
                .isTrue();
    }

    void refusal(Walker walker, String detail) {
        assertThat(shelterNodes.keySet())
                .as("%s is told: %s", walker, detail)
                .noneMatch(shelter -> isOpenTo(walker, shelter) && reaches(walker, shelter));
    }

    private boolean isOpenTo(Walker walker, String shelter) {
        return !closed.contains(shelter) && (walker.needs || !shelter.equals(WELFARE));
    }

    private boolean reaches(Walker walker, String shelter) {
        return town.reachedFrom(walker.at, walker::canUse).contains(shelterNodes.get(shelter));
    }

    private Coordinate placeOf(String shelter) {
        return town.nodes.get(shelterNodes.get(shelter));
    }
}

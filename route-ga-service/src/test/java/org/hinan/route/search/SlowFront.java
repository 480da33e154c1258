package org.hinan.route.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The front by listing every loop-free route. Totals are rounded to nine decimals, so that ties are exact. */
final class SlowFront {

    record Point(double length, double risk) {

        static Point rounded(double length, double risk) {
            return new Point(Math.rint(length * 1e9) / 1e9, Math.rint(risk * 1e9) / 1e9);
        }
    }

    private final RouteProblem problem;
    private final boolean[] visited;
    private final List<Point> all = new ArrayList<>();

    private SlowFront(RouteProblem problem) {
        this.problem = problem;
        visited = new boolean[problem.graph().nodeCount()];
    }

    static List<Point> of(RouteProblem problem) {
        SlowFront slow = new SlowFront(problem);
        problem.starts().forEach(start -> slow.walk(start.node(), start.length(), start.risk()));
        slow.all.sort(Comparator.comparingDouble(Point::length).thenComparingDouble(Point::risk));
        List<Point> front = new ArrayList<>();
        for (Point point : slow.all) {
            if (front.isEmpty() || point.risk() < front.get(front.size() - 1).risk()) {
                front.add(point);
            }
        }
        return front;
    }

    private void walk(int node, double length, double risk) {
        if (visited[node] || Double.isInfinite(length)) {
            return;
        }
        visited[node] = true;
        for (Terminal goal : problem.goals()) {
            if (goal.node() == node) {
                all.add(Point.rounded(length + goal.length(), risk + goal.risk()));
            }
        }
        for (int arc = 0; arc < problem.graph().arcCount(); arc++) {
            if (problem.graph().tail(arc) == node) {
                walk(problem.graph().head(arc), length + problem.length()[arc], risk + problem.risk()[arc]);
            }
        }
        visited[node] = false;
    }
}

package org.hinan.route.search;

import java.util.List;
import java.util.Optional;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest route of one problem, and every best trade of length for risk within a length limit.
 *
 * <p>The method is BOA* (Hernández and others, 2020), with lower bounds on length and risk from searches of only the
 * ellipse that the limit allows. The bounds take O(m log n) for the m arcs and n nodes near the ellipse, and the search
 * O(k log k) for k labels. The problem is NP-hard, so k can be exponential, and is limited. Totals are compared as
 * {@link Rounding} describes.
 *
 * <p>One search belongs to one thread, and any number may run at once. Closing it lets the next reuse its arrays.
 *
 * <pre>{@code
 * try (RouteSearch search = new RouteSearch(problem)) {
 *     GraphRoute shortest = search.shortest().orElseThrow();
 *     Front front = search.front(1.4 * shortest.length(), deadline, progress);
 * }
 * }</pre>
 */
public final class RouteSearch implements AutoCloseable {

    /** About 60 MB of labels. */
    public static final int DEFAULT_LABEL_LIMIT = 2_000_000;

    private static final int MOST_WEIGHTS_TRIED = 16;

    private final RouteProblem problem;
    private final int labelLimit;
    private final Workspace workspace;
    private final Corridor corridor;
    private final @Nullable GraphRoute shortest;
    private boolean closed;

    public RouteSearch(RouteProblem problem) {
        this(problem, DEFAULT_LABEL_LIMIT);
    }

    /** Finds the shortest route at once, since every other question starts from it. */
    public RouteSearch(RouteProblem problem, int labelLimit) {
        this.problem = problem;
        this.labelLimit = labelLimit;
        workspace = Workspace.borrow(problem.graph().nodeCount());
        corridor = new Corridor(problem, workspace);
        if (corridor.leastLength() < Double.POSITIVE_INFINITY) {
            // The corridor of the least length holds the shortest routes and nothing else.
            corridor.fitTo(corridor.leastLength());
            shortest = corridor.cheapest(0);
        } else {
            shortest = null;
        }
    }

    public RouteProblem problem() {
        return problem;
    }

    /** The shortest route, and of several the least risky. Empty when no goal can be reached. */
    public Optional<GraphRoute> shortest() {
        return Optional.ofNullable(shortest);
    }

    /**
     * The front within a limit, which may be infinite. At the label limit or the deadline it is not {@code optimal},
     * and holds the shortest route, the part of the front found by then, and the safest that weighted sums find.
     */
    public Front front(double maxLength, Deadline deadline, Progress progress) {
        requireOpen();
        if (shortest == null || !shortest.fits(maxLength)) {
            return new Front(List.of(), true);
        }
        Undominated<GraphRoute> found = new Undominated<>(shortest);
        if (shortest.risk() == 0) {
            return new Front(found.routes(), true);
        }
        fitCorridor(maxLength);
        GraphRoute safest = corridor.cheapest(0);
        boolean finished = new LabelSearch(problem, workspace, corridor, found).run(labelLimit, deadline, progress);
        if (!finished) {
            offerWeightedRoutes(shortest, safest, maxLength, found);
        }
        return new Front(found.routes(), finished);
    }

    /**
     * By node, the least length to a goal. Where no route within the limit passes, the value may be too high or
     * infinite. This takes O(nodes), and is for heuristics that need a sense of direction.
     */
    public double[] lengthsToGoal(double maxLength) {
        requireOpen();
        fitCorridor(maxLength);
        double[] lengths = new double[problem.graph().nodeCount()];
        for (int node = 0; node < lengths.length; node++) {
            lengths[node] = corridor.lengthToGoal(node);
        }
        return lengths;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            workspace.giveBack();
        }
    }

    private void fitCorridor(double maxLength) {
        corridor.fitTo(Math.max(maxLength, corridor.leastLength()));
    }

    /**
     * Lagrangian relaxation: weighs length so that a route within the limit and one beyond it cost the same, and
     * replaces one of them by any route that costs less. It ends on the front's convex hull, next to the limit.
     */
    private void offerWeightedRoutes(
            GraphRoute first, GraphRoute safest, double maxLength, Undominated<GraphRoute> found) {
        if (safest.fits(maxLength)) {
            found.offer(safest);
            return;
        }
        GraphRoute within = first;
        GraphRoute beyond = safest;
        for (int round = 0; round < MOST_WEIGHTS_TRIED && within.risk() > beyond.risk(); round++) {
            double weight = (within.risk() - beyond.risk()) / (beyond.length() - within.length());
            GraphRoute route = corridor.cheapest(weight);
            if (route.risk() + weight * route.length() >= Rounding.below(within.risk() + weight * within.length())) {
                return;
            }
            if (route.fits(maxLength)) {
                found.offer(route);
                within = route;
            } else {
                beyond = route;
            }
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The search is closed, and another may be using its arrays");
        }
    }
}

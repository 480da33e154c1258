package org.hinan.route.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.hinan.network.graph.Graph;

/**
 * The part of the graph that a route within a length limit can use, roughly an ellipse, with bounds for each node.
 *
 * <p>A search from both ends finds the least length. Its forward half, grown in proportion to the limit, bounds the
 * length from the starts, and that prunes the rest of the backward half. The backward search in turn prunes the rest of
 * the forward one to exactly the ellipse. Nothing farther out is ever touched.
 */
final class Corridor {

    private final RouteProblem problem;
    private final Workspace workspace;
    private final double leastLength;
    private final double forwardShare;
    private double limit;

    Corridor(RouteProblem problem, Workspace workspace) {
        this.problem = problem;
        this.workspace = workspace;
        leastLength = meetInTheMiddle();
        forwardShare = leastLength > 0 ? Math.min(1, workspace.aroundStarts.radius() / leastLength) : 1;
    }

    /** The length of the shortest route, or infinity when there is none. */
    double leastLength() {
        return leastLength;
    }

    /** The limit last given to {@link #fitTo}, with its allowance for rounding. */
    double limit() {
        return limit;
    }

    /** Finds the corridor for a limit that is no less than the least length. */
    void fitTo(double maxLength) {
        limit = Rounding.above(maxLength);
        Graph graph = problem.graph();
        SearchTree ball = workspace.aroundStarts;
        while (ball.isGrowing() && ball.radius() < forwardShare * limit) {
            ball.settle(graph, problem.length());
        }
        workspace.toGoal.finishWithin(workspace.aroundGoals, graph.reversed(), problem.length(), ball, limit);
        workspace.fromStart.finishWithin(ball, graph, problem.length(), workspace.toGoal, limit);
    }

    /** Exact inside the corridor. Outside it, a value that no route within the limit can afford. */
    double lengthToGoal(int node) {
        return workspace.toGoal.cost(node);
    }

    /** The least cost to a goal inside the corridor, by the weight last given to {@link #cheapest}. */
    double weightedToGoal(int node) {
        return workspace.weightedToGoal.cost(node);
    }

    /**
     * The route in the corridor with the least risk + {@code lengthWeight} × length. Each of its arcs lies on some
     * route within the limit, yet the whole may be longer.
     */
    GraphRoute cheapest(double lengthWeight) {
        SearchTree tree = workspace.weightedToGoal;
        tree.clear();
        for (int index = 0; index < problem.goals().size(); index++) {
            Terminal goal = problem.goals().get(index);
            if (workspace.fromStart.cost(goal.node()) + goal.length() <= limit) {
                tree.relax(goal.node(), goal.risk() + lengthWeight * goal.length(), ~index);
            }
        }
        Graph reversed = problem.graph().reversed();
        double[] length = problem.length();
        double[] risk = problem.risk();
        while (tree.isGrowing()) {
            int node = tree.poll();
            double cost = tree.cost(node);
            double remaining = lengthToGoal(node);
            for (int slot = reversed.begin(node), end = reversed.end(node); slot < end; slot++) {
                int arc = reversed.arcAt(slot);
                int tail = reversed.headAt(slot);
                if (workspace.fromStart.cost(tail) + length[arc] + remaining <= limit) {
                    tree.relax(tail, cost + risk[arc] + lengthWeight * length[arc], arc);
                }
            }
        }
        return follow(tree, cheapestStart(lengthWeight));
    }

    private int cheapestStart(double lengthWeight) {
        int cheapest = -1;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int index = 0; index < problem.starts().size(); index++) {
            Terminal start = problem.starts().get(index);
            double cost = start.risk() + lengthWeight * start.length() + weightedToGoal(start.node());
            if (cost < leastCost && start.length() + lengthToGoal(start.node()) <= limit) {
                cheapest = index;
                leastCost = cost;
            }
        }
        if (cheapest < 0) {
            throw new IllegalArgumentException("The risk of an open arc or a terminal is not finite");
        }
        return cheapest;
    }

    private GraphRoute follow(SearchTree tree, int start) {
        IntArrayList arcs = new IntArrayList();
        int arrival = tree.arrival(problem.starts().get(start).node());
        while (arrival >= 0) {
            arcs.add(arrival);
            arrival = tree.arrival(problem.graph().head(arrival));
        }
        return problem.route(start, ~arrival, arcs.toIntArray());
    }

    /** The two sides take turns, so a side with many terminals, or one that is walled in, is not overworked. */
    private double meetInTheMiddle() {
        SearchTree forward = workspace.aroundStarts;
        SearchTree backward = workspace.aroundGoals;
        plant(forward, problem.starts());
        plant(backward, problem.goals());
        double least = Double.POSITIVE_INFINITY;
        boolean forwardsTurn = true;
        while (forward.isGrowing() && backward.isGrowing() && forward.radius() + backward.radius() <= least) {
            int node = forwardsTurn
                    ? forward.settle(problem.graph(), problem.length())
                    : backward.settle(problem.graph().reversed(), problem.length());
            least = Math.min(least, forward.cost(node) + backward.cost(node));
            forwardsTurn = !forwardsTurn;
        }
        return least;
    }

    private static void plant(SearchTree tree, List<Terminal> terminals) {
        tree.clear();
        for (int index = 0; index < terminals.size(); index++) {
            tree.relax(terminals.get(index).node(), terminals.get(index).length(), ~index);
        }
    }
}

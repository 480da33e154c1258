package org.hinan.route.genetic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.hinan.network.graph.Graph;
import org.hinan.network.graph.NodeHeap;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.Rounding;
import org.hinan.route.search.RouteProblem;
import org.hinan.route.search.Terminal;

/**
 * Grows random routes and random tails. A blind walk almost never finds the goal in a city, so growth is steered. It
 * branches out, always from its cheapest tip, until a tip arrives. A step costs its risk plus its detour, the length
 * that it loses against heading straight for the goal. Each growth draws its own price for detours, and each step's
 * cost is scaled at random. No step is taken from which the goal is out of reach within the limit.
 */
final class RandomGrowth {

    /** The price of a detour is up to e to this power above or below the shortest route's risk per length. */
    private static final double PRICE_SPREAD = 3;

    private final RouteProblem problem;
    private final double[] lengthToGoal;
    private final double limit;
    private final double typicalPrice;
    private final SplittableRandom random;

    /** Stands for having arrived, and follows every goal. */
    private final int finish;

    private final boolean[] hasGoal;
    private final NodeHeap tips;
    private final IntArrayList touched = new IntArrayList();
    private final double[] costs;
    private final double[] walked;

    /** By node: an arc, or ~start at a root. At the finish, a goal. */
    private final int[] arrivals;

    private double detourPrice;
    private double noise;

    RandomGrowth(
            RouteProblem problem,
            double[] lengthToGoal,
            double maxLength,
            GraphRoute shortest,
            SplittableRandom random) {
        this.problem = problem;
        this.lengthToGoal = lengthToGoal;
        this.random = random;
        limit = Rounding.above(maxLength);
        typicalPrice = shortest.risk() > 0 && shortest.length() > 0 ? shortest.risk() / shortest.length() : 1;
        finish = problem.graph().nodeCount();
        hasGoal = new boolean[finish];
        problem.goals().forEach(goal -> hasGoal[goal.node()] = true);
        tips = new NodeHeap(finish + 1);
        costs = new double[finish + 1];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        walked = new double[finish + 1];
        arrivals = new int[finish + 1];
    }

    /** A whole new route, or the fallback if rounding at the very limit stops the growth. */
    GraphRoute newRoute(GraphRoute fallback) {
        begin();
        for (int index = 0; index < problem.starts().size(); index++) {
            Terminal start = problem.starts().get(index);
            double ahead = lengthToGoal[start.node()];
            reach(start.node(), ~index, start.length(), ahead, stepCost(start.risk(), start.length() + ahead));
        }
        return grow() ? joinedTo(new int[0]) : fallback;
    }

    /** The first arcs of a route with a new tail, which may cross them. The route itself if no tail fits. */
    GraphRoute regrow(GraphRoute route, int keptArcs) {
        begin();
        Terminal start = problem.starts().get(route.start());
        int[] head = Arrays.copyOf(route.arcs(), keptArcs);
        int node = start.node();
        double length = start.length();
        for (int arc : head) {
            node = problem.graph().head(arc);
            length += problem.length()[arc];
        }
        reach(node, ~route.start(), length, lengthToGoal[node], 0);
        return grow() ? joinedTo(head) : route;
    }

    private void begin() {
        for (int index = 0; index < touched.size(); index++) {
            costs[touched.getInt(index)] = Double.POSITIVE_INFINITY;
        }
        touched.clear();
        tips.clear();
        detourPrice = typicalPrice * StrictMath.exp(random.nextDouble(-PRICE_SPREAD, PRICE_SPREAD) - 1);
        noise = random.nextDouble();
    }

    private boolean grow() {
        Graph graph = problem.graph();
        while (!tips.isEmpty()) {
            int node = tips.poll();
            if (node == finish) {
                return true;
            }
            if (hasGoal[node]) {
                stepOff(node);
            }
            for (int slot = graph.begin(node), end = graph.end(node); slot < end; slot++) {
                int arc = graph.arcAt(slot);
                int head = graph.headAt(slot);
                step(node, head, arc, problem.length()[arc], problem.risk()[arc], lengthToGoal[head]);
            }
        }
        return false;
    }

    private void stepOff(int node) {
        for (int index = 0; index < problem.goals().size(); index++) {
            Terminal goal = problem.goals().get(index);
            if (goal.node() == node) {
                step(node, finish, index, goal.length(), goal.risk(), 0);
            }
        }
    }

    private void step(int from, int to, int arrival, double length, double risk, double ahead) {
        if (costs[from] < costs[to]) {
            double detour = Math.max(0, length + ahead - lengthToGoal[from]);
            reach(to, arrival, walked[from] + length, ahead, costs[from] + stepCost(risk, detour));
        }
    }

    private double stepCost(double risk, double detour) {
        return (risk + detourPrice * detour) * (1 + noise * (2 * random.nextDouble() - 1));
    }

    private void reach(int node, int arrival, double length, double ahead, double cost) {
        if (length + ahead <= limit && cost < costs[node]) {
            if (costs[node] == Double.POSITIVE_INFINITY) {
                touched.add(node);
            }
            costs[node] = cost;
            walked[node] = length;
            arrivals[node] = arrival;
            tips.offer(node, cost);
        }
    }

    private GraphRoute joinedTo(int[] head) {
        int goal = arrivals[finish];
        IntArrayList tail = new IntArrayList();
        int arrival = arrivals[problem.goals().get(goal).node()];
        while (arrival >= 0) {
            tail.add(arrival);
            arrival = arrivals[problem.graph().tail(arrival)];
        }
        IntArrayList arcs = new IntArrayList(head);
        arcs.addElements(head.length, IntArrays.reverse(tail.toIntArray()));
        return problem.route(~arrival, goal, arcs.toIntArray());
    }
}

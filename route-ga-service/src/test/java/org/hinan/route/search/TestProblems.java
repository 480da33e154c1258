package org.hinan.route.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.hinan.network.graph.Graph;

/** Route problems for tests, and the check that a route is what it claims to be. */
public final class TestProblems {

    private final Graph.Builder builder = new Graph.Builder();
    private final DoubleArrayList lengths = new DoubleArrayList();
    private final DoubleArrayList risks = new DoubleArrayList();

    public TestProblems arc(int tail, int head, double length, double risk) {
        builder.addArc(tail, head);
        lengths.add(length);
        risks.add(risk);
        return this;
    }

    public RouteProblem between(int nodeCount, int start, int goal) {
        return between(nodeCount, List.of(Terminal.at(start)), List.of(Terminal.at(goal)));
    }

    public RouteProblem between(int nodeCount, List<Terminal> starts, List<Terminal> goals) {
        return new RouteProblem(
                builder.build(nodeCount), lengths.toDoubleArray(), risks.toDoubleArray(), starts, goals);
    }

    /** A small directed graph with loops, parallel and closed arcs, and up to three starts and goals. */
    public static RouteProblem tangle(Random random) {
        DoubleSupplier weight = switch (random.nextInt(4)) {
            case 0 -> () -> random.nextInt(2);
            case 1 -> () -> random.nextInt(10);
            // Tenths tie on paper, but not as doubles.
            case 2 -> () -> random.nextInt(6) * 0.1;
            default -> random::nextDouble;
        };
        int nodeCount = 1 + random.nextInt(11);
        TestProblems problem = new TestProblems();
        for (int left = random.nextInt(4 * nodeCount + 1); left > 0; left--) {
            double length = random.nextInt(12) == 0 ? Double.POSITIVE_INFINITY : weight.getAsDouble();
            problem.arc(random.nextInt(nodeCount), random.nextInt(nodeCount), length, weight.getAsDouble());
        }
        return problem.between(nodeCount, terminals(random, nodeCount, weight), terminals(random, nodeCount, weight));
    }

    /** A square of two-way streets about 50 m apart, a fifth of them missing, crossed from corner to corner. */
    public static RouteProblem city(int side, boolean wholeRisks, Random random) {
        TestProblems problem = new TestProblems();
        for (int node = 0; node < side * side; node++) {
            for (int other : new int[] {node % side < side - 1 ? node + 1 : -1, node + side}) {
                boolean onEdge = node < side || node % side == side - 1;
                if (other >= 0 && other < side * side && (onEdge || random.nextInt(5) > 0)) {
                    double length = 30 + 40 * random.nextDouble();
                    double risk = random.nextInt(4) == 0 ? 0 : random.nextDouble() * length / 6;
                    risk = wholeRisks ? Math.rint(risk) : risk;
                    problem.arc(node, other, length, risk).arc(other, node, length, risk);
                }
            }
        }
        return problem.between(side * side, 0, side * side - 1);
    }

    /** The same city, between two random junctions up to {@code blocks} apart each way. */
    public static RouteProblem trip(RouteProblem city, int blocks, Random random) {
        int side = (int) Math.sqrt(city.graph().nodeCount());
        int start = random.nextInt(blocks, side - blocks) * side + random.nextInt(blocks, side - blocks);
        int goal = start + random.nextInt(-blocks, blocks + 1) * side + random.nextInt(-blocks, blocks + 1);
        return new RouteProblem(
                city.graph(), city.length(), city.risk(), List.of(Terminal.at(start)), List.of(Terminal.at(goal)));
    }

    /** Requires a connected, loop-free route within the limit, whose totals are right. */
    public static void assertValid(RouteProblem problem, GraphRoute route, double maxLength) {
        Terminal start = problem.starts().get(route.start());
        Terminal goal = problem.goals().get(route.goal());
        int node = start.node();
        double length = start.length() + goal.length();
        double risk = start.risk() + goal.risk();
        Set<Integer> visited = new HashSet<>(Set.of(node));
        for (int arc : route.arcs()) {
            assertThat(problem.graph().tail(arc)).isEqualTo(node);
            node = problem.graph().head(arc);
            assertThat(visited.add(node)).as("first visit to %d", node).isTrue();
            length += problem.length()[arc];
            risk += problem.risk()[arc];
        }
        assertThat(node).isEqualTo(goal.node());
        assertThat(route.length()).isFinite().isCloseTo(length, within(1e-9)).isLessThanOrEqualTo(maxLength + 1e-9);
        assertThat(route.risk()).isCloseTo(risk, within(1e-9));
    }

    /** Requires valid routes that get strictly longer and strictly safer. */
    public static void assertValid(RouteProblem problem, List<GraphRoute> front, double maxLength) {
        for (int index = 0; index < front.size(); index++) {
            assertValid(problem, front.get(index), maxLength);
            if (index > 0) {
                assertThat(front.get(index).length())
                        .isGreaterThan(front.get(index - 1).length() + 1e-9);
                assertThat(front.get(index).risk())
                        .isLessThan(front.get(index - 1).risk() - 1e-9);
            }
        }
    }

    private static List<Terminal> terminals(Random random, int nodeCount, DoubleSupplier weight) {
        List<Terminal> terminals = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            terminals.add(new Terminal(random.nextInt(nodeCount), weight.getAsDouble(), weight.getAsDouble()));
        }
        return terminals;
    }
}

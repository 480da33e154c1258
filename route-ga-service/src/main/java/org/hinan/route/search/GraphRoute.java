package org.hinan.route.search;

/**
 * A route over a {@link RouteProblem}. Its length and risk include those of its two terminals.
 *
 * @param start an index into the problem's starts
 * @param goal an index into the problem's goals
 * @param arcs in walking order; none when the start and the goal share a node
 */
public record GraphRoute(int start, int goal, int[] arcs, double length, double risk) implements Trade {}

package org.hinan.route.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.hinan.platform.job.Solved;
import org.hinan.route.method.RouteMethod;
import org.jspecify.annotations.Nullable;

/**
 * The safest route on a network of your own.
 *
 * @param route the least risky route within the limit, and of several the shortest
 * @param shortest the shortest route, and of several the least risky
 * @param alternatives the routes within the limit that no other beats on both length and risk, shortest first
 * @param frontSize how many such routes were found; alternatives holds at most 1,000 of them
 * @param optimal true only when the route and the front are proved to be the best
 * @param convergence for ga, the least risk after each generation
 * @param gap for ga, how much riskier the route is than the exact answer
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RouteSolution(
        TableRoute route,
        TableRoute shortest,
        List<TableRoute> alternatives,
        int frontSize,
        boolean optimal,
        @Nullable List<Double> convergence,
        @Nullable Gap gap,
        RouteMethod method,
        RouteParameters parameters,
        List<String> warnings)
        implements Solved {

    /**
     * A route by the ids that the request gave.
     *
     * @param length in the unit of the links
     * @param risk the sum over its links
     * @param links in the order walked
     * @param nodes in the order passed, both ends included
     */
    record TableRoute(double length, double risk, List<String> links, List<String> nodes) {}
}

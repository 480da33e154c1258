package org.hinan.route.api;

import java.util.List;
import org.hinan.network.task.Check;
import org.hinan.route.method.RouteMethod;
import org.hinan.route.table.TableLink;
import org.jspecify.annotations.Nullable;

/**
 * A route to find on a network of your own.
 *
 * @param links the network
 * @param directed whether each link runs only from its from node to its to node; false by default
 * @param from a node's id
 * @param to a node's id
 * @param maxLength the longest that the route may be, in the unit of the links
 * @param maxDetour the same limit as a ratio to the shortest length; 1.4 when neither is given
 * @param method exact by default
 * @param seed for ga; 0 by default
 * @param timeLimit seconds for the search; 120 by default
 */
record RouteSolverRequest(
        List<TableLink> links,
        @Nullable Boolean directed,
        String from,
        String to,
        @Nullable Double maxLength,
        @Nullable Double maxDetour,
        @Nullable RouteMethod method,
        @Nullable Long seed,
        @Nullable Double timeLimit)
        implements SearchFields {

    RouteSolverRequest {
        Check.size("links", links, 1, 500_000);
        SearchFields.checkLimit(maxLength, maxDetour);
        Check.positive("timeLimit", timeLimit, 3600);
    }

    boolean oneWay() {
        return Boolean.TRUE.equals(directed);
    }
}

package org.hinan.route.method;

import java.util.Arrays;
import java.util.List;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.route.genetic.GeneticRouteSearch;
import org.hinan.route.genetic.GeneticSettings;
import org.hinan.route.search.Front;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.RouteSearch;

/** A method, with all that it needs to run. */
public record Searcher(RouteMethod method, long seed, Deadline deadline, Progress progress) {
    /** The front within a limit. It is empty when no route keeps to it. */
    public Findings<GraphRoute> within(RouteSearch search, double maxLength) {
        if (method == RouteMethod.EXACT) {
            Front front = search.front(maxLength, deadline, progress);
            return new Findings<>(front.routes(), front.optimal(), List.of(List.of()));
        }
        // The algorithm proves nothing itself, but nothing can beat a shortest route that has no risk.
        boolean unbeatable = search.shortest().filter(route -> route.risk() > 0).isEmpty();
        return GeneticRouteSearch.run(search, maxLength, GeneticSettings.DEFAULT, seed, deadline, progress)
                .map(result -> new Findings<>(
                        result.undominated(),
                        unbeatable,
                        List.of(Arrays.stream(result.convergence()).boxed().toList())))
                .orElseGet(() -> new Findings<>(List.of(), true, List.of(List.of())));
    }
}

package org.hinan.route.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hinan.network.walk.Language;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.problem.ApiException;
import org.hinan.route.api.RouteSolution.TableRoute;
import org.hinan.route.method.Findings;
import org.hinan.route.method.RouteMethod;
import org.hinan.route.method.Searcher;
import org.hinan.route.search.GraphRoute;
import org.hinan.route.search.RouteSearch;
import org.hinan.route.table.LinkTable;
import org.springframework.stereotype.Component;

/** Finds a route on the caller's own network. */
@Component
class RouteSolver implements JobHandler<RouteSolverRequest, RouteSolution> {
    static final JobKind<RouteSolverRequest, RouteSolution> KIND =
            new JobKind<>(Queue.ROUTE, "route-solver", RouteSolverRequest.class, RouteSolution.class);

    private static final int MAX_ALTERNATIVES = 1_000;

    /** The unit is the caller's, so figures keep their digits, not their decimals: more than the search tells apart. */
    private static final MathContext DIGITS = new MathContext(13);

    @Override
    public JobKind<RouteSolverRequest, RouteSolution> kind() {
        return KIND;
    }

    /** Refuses a request that has no answer. One search for the shortest route tells. */
    void requireSolvable(RouteSolverRequest request) {
        try (RouteSearch search = new RouteSearch(tableOf(request).problem())) {
            limitOf(request, search);
        }
    }

    @Override
    public Completion<RouteSolution> run(RouteSolverRequest request, JobRun job) {
        LinkTable table = tableOf(request);
        Searcher searcher = request.startSearcher(job);
        try (RouteSearch search = new RouteSearch(table.problem())) {
            double limit = limitOf(request, search);
            Findings<GraphRoute> found = searcher.within(search, limit);
            List<TableRoute> routes = found.sample(MAX_ALTERNATIVES).stream()
                    .map(route -> new TableRoute(
                            rounded(route.length()), rounded(route.risk()), table.linksOf(route), table.nodesOf(route)))
                    .toList();
            List<Double> convergence = found.convergence().get(0).stream()
                    .map(RouteSolver::rounded)
                    .toList();
            RouteSolution solution = new RouteSolution(
                    routes.get(routes.size() - 1),
                    routes.get(0),
                    routes,
                    found.front().size(),
                    found.optimal(),
                    searcher.method() == RouteMethod.GA ? convergence : null,
                    Gap.of(found, searcher, exact -> exact.within(search, limit)),
                    searcher.method(),
                    new RouteParameters(
                            rounded(limit),
                            request.detour(),
                            null,
                            request.oneWay(),
                            searcher.seed(),
                            request.seconds()),
                    SearchNotices.warnings(found, routes.size(), searcher, Language.ENGLISH));
            return () -> solution;
        }
    }

    private static LinkTable tableOf(RouteSolverRequest request) {
        return new LinkTable(request.links(), request.oneWay(), request.from(), request.to());
    }

    private static double limitOf(RouteSolverRequest request, RouteSearch search) {
        GraphRoute shortest = search.shortest()
                .orElseThrow(() -> ApiException.unprocessable("No links lead from node '%s' to node '%s'.%s"
                        .formatted(
                                request.from(),
                                request.to(),
                                request.oneWay() ? " They are one-way, since 'directed' is true." : "")));
        double limit = request.limitFor(shortest.length());
        if (!shortest.fits(limit)) {
            throw SearchNotices.tooShort(limit, rounded(shortest.length()), "");
        }
        return limit;
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}

package org.hinan.route.api;

import java.util.function.Function;
import org.hinan.platform.json.Round;
import org.hinan.route.method.Findings;
import org.hinan.route.method.RouteMethod;
import org.hinan.route.method.Searcher;
import org.hinan.route.search.Trade;
import org.jspecify.annotations.Nullable;

/**
 * How far the genetic algorithm's route is from the exact search's.
 *
 * @param exactRisk the least risk that the exact search finds within the same limit
 * @param risk how much more the route has than that
 * @param proved whether the exact search ran to its end
 */
record Gap(double exactRisk, double risk, boolean proved) {

    /** The gap of what a searcher found, or null if it was the exact search itself. */
    static <T extends Trade> @Nullable Gap of(
            Findings<T> found, Searcher searcher, Function<Searcher, Findings<T>> search) {
        if (searcher.method() == RouteMethod.EXACT) {
            return null;
        }
        Findings<T> exact = search.apply(
                new Searcher(RouteMethod.EXACT, searcher.seed(), searcher.deadline(), searcher.progress()));
        return new Gap(
                Round.fine(exact.safest().risk()),
                Round.fine(found.safest().risk() - exact.safest().risk()),
                exact.optimal());
    }
}

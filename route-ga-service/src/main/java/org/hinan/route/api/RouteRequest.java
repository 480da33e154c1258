package org.hinan.route.api;

import org.hinan.network.geo.Position;
import org.hinan.network.task.Check;
import org.hinan.network.walk.Profile;
import org.hinan.route.method.RouteMethod;
import org.jspecify.annotations.Nullable;

/**
 * A walk to find.
 *
 * @param from where the walk starts
 * @param to without it, the route goes to the open shelter that can be reached at the least risk
 * @param via a point to pass on the way, such as a gathering place
 * @param stages 2 goes to the nearest temporary gathering place, or to via, and on to a wide-area site, or to to
 * @param maxLength the longest that the whole route may be, in metres
 * @param maxDetour the same limit as a ratio to the shortest length; 1.4 when neither is given
 * @param method exact by default
 * @param profile walk by default
 * @param needs true for a party that needs a welfare shelter: it goes to one if any can be reached. Nobody else does
 * @param seed for ga; 0 by default
 * @param timeLimit seconds for the search; 120 by default, and at most
 */
record RouteRequest(
        Position from,
        @Nullable Position to,
        @Nullable Position via,
        @Nullable Integer stages,
        @Nullable Double maxLength,
        @Nullable Double maxDetour,
        @Nullable RouteMethod method,
        @Nullable Profile profile,
        @Nullable Boolean needs,
        @Nullable Long seed,
        @Nullable Double timeLimit)
        implements SearchFields {

    RouteRequest {
        SearchFields.checkLimit(maxLength, maxDetour);
        Check.positive("timeLimit", timeLimit, DEFAULT_SECONDS);
        Check.range("stages", stages, 1, 2);
    }

    boolean withNeeds() {
        return Boolean.TRUE.equals(needs);
    }

    boolean inTwoStages() {
        return stages != null && stages == 2;
    }
}

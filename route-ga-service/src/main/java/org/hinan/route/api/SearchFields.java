package org.hinan.route.api;

import static java.util.Objects.requireNonNullElse;

import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.route.method.RouteMethod;
import org.hinan.route.method.Searcher;
import org.jspecify.annotations.Nullable;

/** The fields that both kinds of request share. */
interface SearchFields {
    double DEFAULT_DETOUR = 1.4;
    double DEFAULT_SECONDS = 120;

    @Nullable
    Double maxLength();

    @Nullable
    Double maxDetour();

    @Nullable
    RouteMethod method();

    @Nullable
    Long seed();

    @Nullable
    Double timeLimit();

    /** The ratio that holds, unless a length was given. */
    default @Nullable Double detour() {
        return maxLength() == null ? requireNonNullElse(maxDetour(), DEFAULT_DETOUR) : null;
    }

    default double limitFor(double leastLength) {
        return requireNonNullElse(maxLength(), leastLength * requireNonNullElse(maxDetour(), DEFAULT_DETOUR));
    }

    default double seconds() {
        return requireNonNullElse(timeLimit(), DEFAULT_SECONDS);
    }

    /** The time limit runs from this call. */
    default Searcher startSearcher(Progress progress) {
        return new Searcher(
                requireNonNullElse(method(), RouteMethod.EXACT),
                requireNonNullElse(seed(), 0L),
                Deadline.inSeconds(seconds()),
                progress);
    }

    static void checkLimit(@Nullable Double maxLength, @Nullable Double maxDetour) {
        if (maxLength != null && maxDetour != null) {
            throw new BadInputException("'maxLength' and 'maxDetour' both limit the length. Give only one of them.");
        }
        Check.range("maxLength", maxLength, 0, 1e18);
        Check.range("maxDetour", maxDetour, 1, 1000);
    }
}

package org.hinan.platform.route;

import java.util.List;
import org.hinan.network.scenario.Closure;
import org.hinan.network.street.Snap;
import org.hinan.network.walk.CutOff;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.problem.ApiException;

/** The refusal for a point from which no open way leads to the goal. */
public final class NoRoute {

    private NoRoute() {}

    /**
     * A 422 that says which end is cut off, and by what.
     *
     * @param start what to call the start, such as {@code 'from'}
     * @param goal what to call the goal
     */
    public static ApiException between(
            WalkGraph streets, Snap from, List<Destination> goals, String start, String goal) {
        CutOff cutOff = CutOff.between(streets, from, goals);
        String shutIn = cutOff.origin() ? start : goal;
        String cause = cutOff.closures().isEmpty()
                ? "The mapped ways do not join them, or a barrier, a one-way, private or too narrow way, or steps lie between."
                : "%s is cut off by closure %s.".formatted(capitalised(shutIn), cutOff.labels());
        return ApiException.unprocessable("No open way leads from %s to %s. %s".formatted(start, goal, cause))
                .with("cutOff", shutIn.replace("'", ""))
                .with("closures", cutOff.closures().stream().map(Closure::id).toList());
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}

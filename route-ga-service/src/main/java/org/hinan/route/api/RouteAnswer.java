package org.hinan.route.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.platform.job.Solved;
import org.hinan.platform.route.Route;
import org.hinan.platform.snapshot.Basis;
import org.hinan.route.method.RouteMethod;
import org.jspecify.annotations.Nullable;

/**
 * The safest walk, beside the others worth a look.
 *
 * @param route the least risky route within the limit, and of several the shortest
 * @param shortest the shortest route, and of several the least risky
 * @param alternatives the routes within the limit that no other beats on both length and risk, shortest first
 * @param frontSize how many such routes were found; alternatives holds at most 100 of them
 * @param snapped where the points that were given joined the roads
 * @param gatheringPlace the first stop of an evacuation in two stages, where one was chosen
 * @param optimal true only when the route and the front are proved to be the best
 * @param convergence for ga, the least risk after each generation; with via, that of the leg up to it
 * @param onwardConvergence for ga with via, the same for the leg after it
 * @param gap for ga, how much riskier the route is than the exact answer
 * @param stale true while the database is away: the answer rests on the last state seen, and may miss later closures
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RouteAnswer(
        Route route,
        Route shortest,
        List<Route> alternatives,
        int frontSize,
        SnappedPoints snapped,
        Route.@Nullable ShelterName gatheringPlace,
        boolean optimal,
        @Nullable List<Double> convergence,
        @Nullable List<Double> onwardConvergence,
        @Nullable Gap gap,
        RouteMethod method,
        RouteParameters parameters,
        Basis basis,
        boolean stale,
        List<String> warnings)
        implements Solved {

    /**
     * Where the points joined the roads.
     *
     * @param to for a shelter, where the route reaches it
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record SnappedPoints(SnappedPoint from, @Nullable SnappedPoint via, SnappedPoint to) {}

    /**
     * Where one point joined a road.
     *
     * @param distance metres in a straight line from the point, or from a shelter's grounds
     */
    record SnappedPoint(Position position, String link, double distance) {}
}

package org.hinan.route.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Snapper;
import org.hinan.network.task.Words;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.route.NoRoute;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.route.walking.Gathering;
import org.hinan.route.walking.Stop;
import org.hinan.route.walking.Stops;
import org.jspecify.annotations.Nullable;

/**
 * Where a trip starts, stops and may end, with the shelters chosen for it.
 *
 * @param shelters by goal; empty for a trip to a point
 * @param gatheringPlace the shelter at the via stop, if one was chosen for the walker
 */
record Course(
        Stops stops,
        List<Origin> origins,
        List<Destination> goals,
        List<Shelter> shelters,
        @Nullable Shelter gatheringPlace) {

    static Course of(Snapshot snapshot, RouteRequest request, Mode mode) {
        WalkGraph streets = snapshot.walkGraph(mode);
        Position to = request.to();
        ShelterEntrances ends = to == null ? endsOf(request, sheltersFor(snapshot, request, streets)) : null;
        Stops stops = ends != null
                ? Stops.toShelter(streets.base(), request.from(), request.via(), ends)
                : Stops.toPoint(streets.base(), request.from(), request.via(), requireNonNull(to));
        List<Destination> goals = ends != null ? ends.destinations() : destinationAt(requireNonNull(stops.to()));
        List<Shelter> shelters = ends != null ? ends.shelters() : List.of();
        List<Origin> origins = streets.origins(stops.from().used());
        if (!request.inTwoStages() || stops.via() != null) {
            return new Course(stops, origins, goals, shelters, null);
        }
        ShelterEntrances places = requireKind(snapshot.requireOpenShelters(mode), Shelter.Kind.TEMPORARY, "via");
        Gathering gathering = streets.preferringOrdinaryWays(graph -> Gathering.nearest(graph, origins, places, goals))
                .orElseThrow(() -> {
                    boolean goalReachable =
                            new WalksTo(streets, goals, 0).from(origins).isPresent();
                    return NoRoute.between(
                            streets,
                            stops.from().used(),
                            goalReachable ? places.destinations() : goals,
                            "'from'",
                            goalReachable ? "any gathering place" : goalName(stops));
                });
        return new Course(
                new Stops(stops.from(), gathering.stop(), stops.to()), origins, goals, shelters, gathering.place());
    }

    /** The welfare shelters for a party with needs that can reach one, and otherwise those for everyone. */
    private static ShelterEntrances sheltersFor(Snapshot snapshot, RouteRequest request, WalkGraph streets) {
        Mode mode = streets.base().mode();
        if (request.withNeeds() && !request.inTwoStages()) {
            ShelterEntrances welfare = snapshot.welfareShelters(mode);
            boolean reachable = welfare.bestJoined(new Snapper(streets.base()).candidates(request.from()))
                    .map(streets::origins)
                    .flatMap(origins -> new WalksTo(streets, welfare.destinations(), 0, origins).from(origins))
                    .isPresent();
            if (reachable) {
                return welfare;
            }
        }
        return snapshot.requireOpenShelters(mode);
    }

    /** A trip by way of a stop goes on from it, so it ends at a gathering place only where there is nothing else. */
    private static ShelterEntrances endsOf(RouteRequest request, ShelterEntrances open) {
        if (request.inTwoStages()) {
            return requireKind(open, Shelter.Kind.WIDE_AREA, "to");
        }
        if (request.via() == null) {
            return open;
        }
        ShelterEntrances lasting = open.only(shelter -> shelter.kind() != Shelter.Kind.TEMPORARY);
        return lasting.shelters().isEmpty() ? open : lasting;
    }

    private static ShelterEntrances requireKind(ShelterEntrances open, Shelter.Kind kind, String field) {
        ShelterEntrances ofKind = open.only(shelter -> shelter.kind() == kind);
        if (ofKind.shelters().isEmpty()) {
            throw ApiException.unprocessable(
                    "Two stages need an open shelter of kind '%s', and the area's roads reach none. Import one, or give '%s'."
                            .formatted(Words.of(kind), field));
        }
        return ofKind;
    }

    /** Where the first of two legs ends. The way from the road to a gathering place counts, as to any shelter. */
    List<Destination> firstStop(Stop via) {
        return gatheringPlace == null ? destinationAt(via) : List.of(Destination.beyond(via.used()));
    }

    private static List<Destination> destinationAt(Stop stop) {
        return List.of(Destination.at(List.of(stop.used())));
    }

    static String goalName(Stops stops) {
        return stops.to() == null ? "any open shelter" : "'to'";
    }
}

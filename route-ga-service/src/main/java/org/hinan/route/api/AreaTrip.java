package org.hinan.route.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Spot;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Cautions;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.Profile;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.json.Round;
import org.hinan.platform.route.NoRoute;
import org.hinan.platform.route.Route;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.route.api.RouteAnswer.SnappedPoint;
import org.hinan.route.method.Findings;
import org.hinan.route.method.RouteMethod;
import org.hinan.route.method.Searcher;
import org.hinan.route.walking.Leg;
import org.hinan.route.walking.Stop;
import org.hinan.route.walking.Stops;
import org.hinan.route.walking.TwoLegs;
import org.hinan.route.walking.Walk;
import org.jspecify.annotations.Nullable;

/** Answers one request for a route on an area. */
final class AreaTrip {
    /** Each route carries its line and its steps, so a hundred of them come to about a megabyte. */
    private static final int MAX_ALTERNATIVES = 100;

    /** Lengths are reported to the millimetre, and one that is sent back as the limit must admit its own route. */
    private static final double ROUNDING_METRES = 0.0005;

    private final Snapshot snapshot;
    private final RouteRequest request;
    private final Language language;
    private final Profile profile;
    private final WalkGraph streets;
    private final Searcher searcher;
    private final Stops stops;
    private final List<Destination> goals;

    /** By goal. It is empty for a trip to a point. */
    private final List<Shelter> shelters;

    AreaTrip(Snapshot snapshot, RouteRequest request, Language language) {
        this.snapshot = snapshot;
        this.request = request;
        this.language = language;
        profile = requireNonNullElse(request.profile(), Profile.WALK);
        streets = snapshot.walkGraph(profile.mode());
        Position to = request.to();
        if (to == null) {
            ShelterEntrances open = snapshot.requireOpenShelters(profile.mode());
            stops = Stops.toShelter(streets.base(), request.from(), request.via(), open);
            goals = open.destinations();
            shelters = open.shelters();
        } else {
            stops = Stops.toPoint(streets.base(), request.from(), request.via(), to);
            goals = destinationAt(requireNonNull(stops.to()));
            shelters = List.of();
        }
        searcher = request.startSearcher(Progress.NONE);
    }

    RouteAnswer answer() {
        List<Origin> origins = streets.origins(stops.from().used());
        String goal = stops.to() == null ? "any open shelter" : "'to'";
        Stop via = stops.via();
        if (via == null) {
            try (Leg leg = leg(stops.from(), origins, goals, "'from'", goal)) {
                return describe(leg.within(limitFor(leg.leastLength()), searcher), leg.origin());
            }
        }
        List<Origin> atVia = List.of(Origin.at(via.used().spot()));
        try (Leg first = leg(stops.from(), origins, destinationAt(via), "'from'", "'via'");
                Leg second = leg(via, atVia, goals, "'via'", goal)) {
            TwoLegs legs = new TwoLegs(streets, first, second);
            return describe(legs.within(limitFor(legs.leastLength()), searcher), first.origin());
        }
    }

    private static List<Destination> destinationAt(Stop stop) {
        return List.of(Destination.at(List.of(stop.used())));
    }

    private Leg leg(Stop start, List<Origin> origins, List<Destination> ends, String startName, String endName) {
        return Leg.between(streets, origins, ends)
                .orElseThrow(() -> NoRoute.between(streets, start.used(), ends, startName, endName));
    }

    private double limitFor(double leastLength) {
        double limit = request.limitFor(leastLength);
        if (request.maxLength() == null) {
            return limit;
        }
        if (limit < Math.min(leastLength, Round.metres(leastLength))) {
            throw SearchNotices.tooShort(limit, Round.metres(leastLength), " m");
        }
        return Math.max(leastLength, limit + ROUNDING_METRES);
    }

    private RouteAnswer describe(Findings<Walk> found, Origin origin) {
        List<Walk> shown = found.sample(MAX_ALTERNATIVES);
        List<Route> routes = shown.stream()
                .map(walk -> Route.of(snapshot.network(), walk.itinerary(), profile, language, shelterOf(walk)))
                .toList();
        Stop via = stops.via();
        SnappedPoint end = endOf(found.safest());
        List<String> warnings = cautions(origin, found.safest(), shown, end);
        warnings.addAll(SearchNotices.warnings(found, shown.size(), searcher, language));
        warnings.addAll(snapshot.riskMap().inputs().warnings());
        return new RouteAnswer(
                routes.get(routes.size() - 1),
                routes.get(0),
                routes,
                found.front().size(),
                new RouteAnswer.SnappedPoints(snapped(stops.from()), via == null ? null : snapped(via), end),
                found.optimal(),
                convergence(found, 0),
                convergence(found, 1),
                searcher.method(),
                new RouteParameters(
                        Round.metres(request.limitFor(found.shortest().length())),
                        request.detour(),
                        profile,
                        null,
                        searcher.seed(),
                        request.seconds()),
                snapshot.basis(),
                warnings);
    }

    private @Nullable List<Double> convergence(Findings<Walk> found, int leg) {
        if (searcher.method() != RouteMethod.GA || leg >= found.convergence().size()) {
            return null;
        }
        return found.convergence().get(leg).stream().map(Round::fine).toList();
    }

    private List<String> cautions(Origin origin, Walk safest, List<Walk> shown, SnappedPoint end) {
        Stop from = stops.from();
        List<String> cautions = new ArrayList<>(Cautions.of(
                snapshot.network(), profile.mode(), from.nearest(), from.used(), origin, safest.itinerary(), language));
        GoalCautions about = new GoalCautions(snapshot.closures(), language);
        if (stops.via() != null) {
            cautions.addAll(about.ofVia(stops.via()));
        }
        if (stops.to() != null) {
            cautions.addAll(about.ofDestination(stops.to()));
        } else {
            cautions.addAll(Cautions.ofShelters(
                    end.distance(),
                    shown.stream().map(walk -> shelters.get(walk.destination())).toList(),
                    language));
        }
        return cautions;
    }

    private @Nullable Shelter shelterOf(Walk walk) {
        return shelters.isEmpty() ? null : shelters.get(walk.destination());
    }

    private SnappedPoint endOf(Walk walk) {
        if (stops.to() != null) {
            return snapped(stops.to());
        }
        Spot end = walk.itinerary().end();
        return snapped(end, Destination.gapMetres(snapshot.network(), end, shelters.get(walk.destination())));
    }

    private SnappedPoint snapped(Stop stop) {
        return snapped(stop.used().spot(), stop.used().distanceMetres());
    }

    private SnappedPoint snapped(Spot spot, double distanceMetres) {
        return new SnappedPoint(
                snapshot.network().positionOf(spot),
                snapshot.network().link(spot.link()).id(),
                Round.metres(distanceMetres));
    }
}

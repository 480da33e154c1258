package org.hinan.route.api;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hinan.network.street.Spot;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Cautions;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Directions;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.Profile;
import org.hinan.network.walk.Step;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.json.Round;
import org.hinan.platform.outage.LastKnown;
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
    private final boolean stale;
    private final RouteRequest request;
    private final Language language;
    private final Profile profile;
    private final WalkGraph streets;
    private final Searcher searcher;
    private final Course course;
    private final Stops stops;

    AreaTrip(Snapshot snapshot, boolean stale, RouteRequest request, Language language) {
        this.stale = stale;
        this.snapshot = snapshot;
        this.request = request;
        this.language = language;
        profile = requireNonNullElse(request.profile(), Profile.WALK);
        streets = snapshot.walkGraph(profile.mode());
        course = Course.of(snapshot, request, profile.mode());
        stops = course.stops();
        searcher = request.startSearcher(Progress.NONE);
    }

    RouteAnswer answer() {
        String goal = Course.goalName(stops);
        Stop via = stops.via();
        if (via == null) {
            try (Leg leg = leg(stops.from(), course.origins(), course.goals(), "'from'", goal)) {
                return describe(method -> leg.within(limitFor(leg.leastLength()), method), leg.origin());
            }
        }
        List<Origin> atVia = List.of(Origin.at(via.used().spot()));
        try (Leg first = leg(stops.from(), course.origins(), course.firstStop(via), "'from'", "'via'");
                Leg second = leg(via, atVia, course.goals(), "'via'", goal)) {
            TwoLegs legs = new TwoLegs(streets, first, second);
            return describe(method -> legs.within(limitFor(legs.leastLength()), method), first.origin());
        }
    }

    private Leg leg(Stop start, List<Origin> origins, List<Destination> ends, String startName, String endName) {
        return streets.preferringOrdinaryWays(graph -> Leg.between(graph, origins, ends))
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

    private RouteAnswer describe(Function<Searcher, Findings<Walk>> search, Origin origin) {
        Findings<Walk> found = search.apply(searcher);
        Shelter gathering = course.gatheringPlace();
        List<Walk> shown = found.sample(MAX_ALTERNATIVES);
        List<Route> routes = shown.stream().map(this::routeOf).toList();
        Stop via = stops.via();
        SnappedPoint end = endOf(found.safest());
        List<String> warnings = cautions(origin, found.safest(), shown, end);
        if (stale) {
            warnings.add(0, LastKnown.warning(language));
        }
        warnings.addAll(SearchNotices.warnings(found, shown.size(), searcher, language));
        warnings.addAll(snapshot.riskMap().inputs().warnings());
        return new RouteAnswer(
                routes.get(routes.size() - 1),
                routes.get(0),
                routes,
                found.front().size(),
                new RouteAnswer.SnappedPoints(snapped(stops.from()), via == null ? null : snapped(via), end),
                gathering == null ? null : Route.ShelterName.of(gathering),
                found.optimal(),
                convergence(found, 0),
                convergence(found, 1),
                Gap.of(found, searcher, search),
                searcher.method(),
                new RouteParameters(
                        Round.metres(request.limitFor(found.shortest().length())),
                        request.detour(),
                        profile,
                        null,
                        searcher.seed(),
                        request.seconds()),
                snapshot.basis(),
                stale,
                warnings);
    }

    /** The steps of a trip with a stop announce the stop too. */
    private Route routeOf(Walk walk) {
        Shelter shelter = shelterOf(walk);
        Route route = Route.of(snapshot.network(), walk.itinerary(), profile, language, shelter);
        if (walk.legs().size() == 1) {
            return route;
        }
        Shelter gathering = course.gatheringPlace();
        Directions directions = new Directions(snapshot.network(), language);
        List<Step> steps = new ArrayList<>(
                gathering == null
                        ? directions.along(walk.legs().get(0), language.pick("the via point", "経由地"))
                        : directions.toShelter(walk.legs().get(0), gathering));
        Itinerary onward = walk.legs().get(1);
        steps.addAll(shelter == null ? directions.along(onward, null) : directions.toShelter(onward, shelter));
        return route.with(steps);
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
        cautions.addAll(Cautions.ofShelters(
                0, Stream.ofNullable(course.gatheringPlace()).toList(), language));
        if (stops.to() != null) {
            cautions.addAll(about.ofDestination(stops.to()));
        } else {
            cautions.addAll(Cautions.ofShelters(
                    end.distance(),
                    shown.stream()
                            .map(walk -> course.shelters().get(walk.destination()))
                            .toList(),
                    language));
            if (request.withNeeds()
                    && !request.inTwoStages()
                    && !course.shelters().get(safest.destination()).welfare()) {
                cautions.add(Cautions.noWelfareShelter(language));
            }
        }
        return cautions;
    }

    private @Nullable Shelter shelterOf(Walk walk) {
        return course.shelters().isEmpty() ? null : course.shelters().get(walk.destination());
    }

    private SnappedPoint endOf(Walk walk) {
        if (stops.to() != null) {
            return snapped(stops.to());
        }
        return snapped(walk.itinerary().end(), walk.itinerary().offRoad());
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

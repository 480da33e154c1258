package org.hinan.restoration.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Supplier;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.DamageReport;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.town.District;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.json.Round;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.restoration.request.CrewRequest;
import org.hinan.restoration.request.NodeOrPosition;
import org.hinan.restoration.request.PlaceRequest;
import org.hinan.restoration.request.RestorationRequest;
import org.hinan.restoration.result.PlacedNode;
import org.hinan.restoration.result.Restoration;
import org.hinan.restoration.result.ScheduledRepair;
import org.hinan.restoration.roads.DefaultPlaces;
import org.hinan.restoration.roads.DrivingNetwork;
import org.hinan.restoration.roads.Place;
import org.hinan.restoration.roads.RoadCuts;
import org.hinan.restoration.roads.Speeds;
import org.jspecify.annotations.Nullable;

/** Reads a request on an area, and fills in what it leaves open. Making one refuses whatever cannot be planned. */
final class AreaDraft {
    /** From this distance on, a spot on the roads is a doubtful stand-in for the position that was given. */
    private static final double FAR_METRES = 200;

    private static final List<CrewRequest> TWO_CREWS = List.of(
            new CrewRequest("crew-1", null, null, null, null), new CrewRequest("crew-2", null, null, null, null));

    private final Snapshot snapshot;
    private final RestorationRequest request;
    private final DrivingNetwork network;
    private final Remarks remarks = new Remarks();
    private final Draft draft;
    private final RoadCuts cuts;

    /** A node, with what a result says about it. */
    private record Joined(int node, PlacedNode label) {}

    /** {@code earlier} is the schedule that this one follows, if there is one. */
    AreaDraft(
            Snapshot snapshot,
            RestorationRequest request,
            List<DamageReport> table,
            @Nullable List<ScheduledRepair> earlier,
            Supplier<List<District>> districts) {
        this.snapshot = snapshot;
        this.request = request;
        network = new DrivingNetwork(snapshot.network(), request.defaultSpeed());
        if (network.junctions().size() < 2) {
            throw ApiException.unprocessable(
                    "Area '%s' has no network of drivable roads to restore. Import roads that vehicles can use."
                            .formatted(snapshot.basis().area()));
        }
        remarks.assume("Every drivable link is taken as two-way, and private ways as open. Barriers stop vehicles.");
        Double kmh = request.defaultSpeed();
        remarks.assume("Vehicles go at the speed limit. The %d%% of links that state none go %s."
                .formatted(
                        Math.round(100 * network.assumedSpeedShare()),
                        kmh == null ? "by class, in km/h: " + Speeds.BY_CLASS : "at " + Check.plain(kmh) + " km/h"));
        remarks.assume("Only the damage listed or reported blocks a road. The risk of debris plays no part.");
        if (request.crews() == null) {
            remarks.assume("There are two crews, 'crew-1' and 'crew-2'. Give 'crews' to plan for your own.");
        }
        RepairTimes times = new RepairTimes(requireNonNullElse(request.crews(), TWO_CREWS), request, remarks);
        SiteList sites = new AreaSites(network, times, request)
                .collect(requireNonNullElse(request.damage(), List.of()), table, snapshot.closures());
        if (sites.sites().isEmpty()) {
            remarks.warn(
                    "There is no damage to repair on any drivable road. Report some by POST to /api/v1/areas/%1$s/closures, PUT a table to /api/v1/areas/%1$s/damage, or list it in 'damage'."
                            .formatted(snapshot.basis().area()));
        }
        draft = new Draft(times, sites, earlier);
        cuts = new RoadCuts(network.roads(), draft.sites().sites());
        addCrews(times.crews());
        if (request.places() == null) {
            addDefaultPlaces(DefaultPlaces.of(network, snapshot.shelters(), districts.get()));
        } else {
            addPlaces(request.places());
        }
        draft.demand();
    }

    /** The request, with whatever it took from a previous one. */
    RestorationRequest request() {
        return request;
    }

    Restoration solve(JobRun job) {
        RoadCuts.Cut cut = cuts.apply();
        return new Scheduler(draft, cut.roads(), cut.sites(), snapshot.basis(), job).solve();
    }

    private void addCrews(List<CrewRequest> crews) {
        for (int index = 0; index < crews.size(); index++) {
            CrewRequest crew = crews.get(index);
            if (crew.depot() == null) {
                draft.addCrew(crew);
            } else {
                Joined depot = locate("'crews[" + index + "].depot'", crew.depot());
                draft.addCrew(crew, depot.node(), depot.label());
            }
        }
    }

    private void addPlaces(List<PlaceRequest> places) {
        for (int index = 0; index < places.size(); index++) {
            PlaceRequest place = places.get(index);
            Joined joined = locate("'places[" + index + "]'", place.at());
            draft.addPlace(joined.node(), joined.label(), place.name(), place.weight());
        }
        if (draft.places().stream().map(Draft.NamedPlace::node).distinct().count() < 2) {
            throw new BadInputException("All of 'places' are at one node. Give at least two that are apart.");
        }
    }

    private void addDefaultPlaces(DefaultPlaces chosen) {
        for (Place place : chosen.places()) {
            Joined joined = join(place.point(), place.spot());
            draft.addPlace(joined.node(), joined.label(), place.name(), null);
        }
        remarks.assume(
                chosen.junctions()
                        ? "The places are junctions, since fewer than two shelters and districts are on the main road network."
                        : "The places are the shelters and district centres, each where it joins the main road network.");
        if (chosen.places().size() < chosen.candidates()) {
            remarks.assume("Of %d such places, %d are kept, spread evenly over the area."
                    .formatted(chosen.candidates(), chosen.places().size()));
        }
        if (chosen.offNetwork() > 0) {
            remarks.warn("Shelters and districts over %.0f m from the main road network are left out: %d of them."
                    .formatted(Snapper.MAX_METRES, chosen.offNetwork()));
        }
        if (!chosen.junctions() && snapshot.shelters().stream().anyMatch(Shelter::estimated)) {
            remarks.assume("Shelters that were picked from a map, and not designated, count as places too.");
        }
    }

    private Joined locate(String field, NodeOrPosition given) {
        Position position = given.position();
        if (position == null) {
            int node = network.findNode(given.id())
                    .orElseThrow(() -> new BadInputException(
                            "%s is '%s', and no drivable link has that node. Give the 'from' or 'to' of one, or a position."
                                    .formatted(field, given.id())));
            if (!network.onMainNetwork(node)) {
                remarks.warn("%s is not joined to the main road network, even with nothing damaged.".formatted(field));
            }
            return join(network.positionOf(node), network.spotOf(node));
        }
        new Snapper(snapshot.network().graph(Mode.DRIVE)).require(field, position);
        Spot spot = network.snap(position)
                .orElseThrow(() -> new BadInputException(
                        "%s %s is near no road that joins the main network. Move it, or give a node's id."
                                .formatted(field, position)));
        Joined joined = join(position, spot);
        double metres = requireNonNull(joined.label().distance());
        if (metres >= FAR_METRES) {
            remarks.warn("%s is taken to join the roads %d m away.".formatted(field, Math.round(metres)));
        }
        return joined;
    }

    private Joined join(Position point, Spot spot) {
        StreetNetwork streets = network.streets();
        int node = cuts.nodeAt(network.roadOf(spot.link()).orElseThrow(), spot.offset(), streets.length(spot.link()));
        boolean partway = node >= network.roads().nodeCount();
        Position at = partway ? streets.positionOf(spot) : network.positionOf(node);
        double metres = streets.projection()
                .toMetres(point)
                .distance(streets.projection().toMetres(at));
        return new Joined(
                node,
                new PlacedNode(
                        partway ? null : network.idOf(node),
                        partway ? streets.link(spot.link()).id() : null,
                        at,
                        Round.metres(metres)));
    }
}

package org.hinan.restoration.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.hinan.platform.job.JobRun;
import org.hinan.restoration.model.Demand;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.request.CrewRequest;
import org.hinan.restoration.request.DamageRequest;
import org.hinan.restoration.request.NodeOrPosition;
import org.hinan.restoration.request.PlaceRequest;
import org.hinan.restoration.request.RestorationSolverRequest;
import org.hinan.restoration.request.RestorationSolverRequest.TimedLink;
import org.hinan.restoration.result.PlacedNode;
import org.hinan.restoration.result.Restoration;
import org.jspecify.annotations.Nullable;

/** Reads a request on the caller's own network. Making one refuses every id that names nothing. */
final class NetworkDraft {
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> links = new HashMap<>();
    private final Remarks remarks = new Remarks();
    private final RoadNetwork roads;
    private final Draft draft;

    NetworkDraft(RestorationSolverRequest request) {
        for (TimedLink link : request.links()) {
            links.put(link.id(), links.size());
            nodes.putIfAbsent(link.from(), nodes.size());
            nodes.putIfAbsent(link.to(), nodes.size());
        }
        roads = new RoadNetwork(
                nodes.size(),
                request.links().stream()
                        .map(TimedLink::from)
                        .mapToInt(nodes::get)
                        .toArray(),
                request.links().stream().map(TimedLink::to).mapToInt(nodes::get).toArray(),
                request.links().stream().mapToDouble(TimedLink::time).toArray());
        RepairTimes times = new RepairTimes(request.crews(), request, remarks);
        draft = new Draft(times, sitesOf(DamageRequest.withIds(request.damage()), times), null);
        addCrews(request.crews());
        if (request.places() == null) {
            addEveryNode();
        } else {
            addPlaces(request.places());
        }
        draft.demand();
    }

    Restoration solve(JobRun job) {
        return new Scheduler(draft, roads, draft.sites().sites(), null, job).solve();
    }

    private SiteList sitesOf(List<DamageRequest> damage, RepairTimes times) {
        if (damage.isEmpty()) {
            remarks.warn("There is nothing to repair. List the damaged links in 'damage'.");
        }
        SiteList sites = new SiteList();
        for (int index = 0; index < damage.size(); index++) {
            DamageRequest site = damage.get(index);
            refusePosition("damage[" + index + "]", site.position(), "a link's id");
            Integer link = links.get(site.link());
            if (link == null) {
                throw new BadInputException("'damage[%d].link' is '%s', which is not in 'links'. Give a link's id."
                        .formatted(index, site.link()));
            }
            sites.add(
                    new Site(
                            link,
                            site.effectOrDefault(),
                            times.of(site),
                            requireNonNullElse(site.along(), 0.0),
                            requireNonNullElse(site.along(), 1.0)),
                    new SiteLabel(
                            requireNonNull(site.id()),
                            site.link(),
                            site.effectOrDefault(),
                            null,
                            site.name(),
                            null,
                            null));
        }
        return sites;
    }

    private void addCrews(List<CrewRequest> crews) {
        for (int index = 0; index < crews.size(); index++) {
            NodeOrPosition depot = crews.get(index).depot();
            if (depot == null) {
                draft.addCrew(crews.get(index));
            } else {
                draft.addCrew(crews.get(index), node("crews[" + index + "].depot", depot), label(depot.id()));
            }
        }
    }

    private void addEveryNode() {
        if (nodes.size() < 2 || nodes.size() > Demand.MAX_PLACES) {
            throw new BadInputException(
                    "Accessibility is measured between 2 to %d places, and the network has %d nodes. List those that matter in 'places'."
                            .formatted(Demand.MAX_PLACES, nodes.size()));
        }
        remarks.assume("Every node is a place.");
        nodes.forEach((id, node) -> draft.addPlace(node, label(id), null, null));
    }

    private void addPlaces(List<PlaceRequest> places) {
        for (int index = 0; index < places.size(); index++) {
            PlaceRequest place = places.get(index);
            draft.addPlace(
                    node("places[" + index + "]", place.at()), label(place.at().id()), place.name(), place.weight());
        }
    }

    private int node(String field, NodeOrPosition given) {
        refusePosition(field, given.position(), "a node's id");
        Integer node = nodes.get(given.id());
        if (node == null) {
            throw new BadInputException("'%s' is '%s', and no link has that node. Give the 'from' or 'to' of a link."
                    .formatted(field, given.id()));
        }
        return node;
    }

    private static void refusePosition(String field, @Nullable Position position, String instead) {
        if (position != null) {
            throw new BadInputException(
                    "'%s' gives a position, and this network has none. Give %s.".formatted(field, instead));
        }
    }

    private static PlacedNode label(String id) {
        return new PlacedNode(id, null, null, null);
    }
}

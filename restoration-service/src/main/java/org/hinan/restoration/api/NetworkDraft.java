package org.hinan.restoration.api;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.restoration.api.Restoration.PlacedNode;
import org.hinan.restoration.api.RestorationSolverRequest.TimedLink;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;

/** Reads a request on the caller's own network. Making one refuses every id that names nothing. */
final class NetworkDraft {
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> links = new HashMap<>();
    private final RoadNetwork roads;
    private final Draft draft;

    NetworkDraft(RestorationSolverRequest request) {
        draft = new Draft(request);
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
        addCrews(request.crews());
        addSites(request.damage());
        addPlaces(request.places() != null ? request.places() : everyNode());
    }

    Restoration solve(Progress progress) {
        return new Scheduler(draft, roads, roads, progress).solve(null, null);
    }

    private void addCrews(List<CrewRequest> crews) {
        for (int index = 0; index < crews.size(); index++) {
            CrewRequest crew = crews.get(index);
            NodeOrPosition depot = crew.depot();
            String field = "crews[" + index + "].depot";
            if (depot == null) {
                draft.addCrew(crew.id());
            } else if (depot.position() == null) {
                draft.addCrew(crew.id(), node(field, depot.id()), label(depot.id()));
            } else {
                throw new BadInputException(
                        "'%s' is a position, and this network has none. Give a node's id.".formatted(field));
            }
        }
    }

    private void addSites(List<DamageRequest> damage) {
        if (damage.isEmpty()) {
            draft.warn("There is nothing to repair. List the damaged links in 'damage'.");
        }
        for (int index = 0; index < damage.size(); index++) {
            DamageRequest site = damage.get(index);
            Integer link = links.get(site.link());
            if (link == null) {
                throw new BadInputException("'damage[%d].link' is '%s', which is not in 'links'. Give a link's id."
                        .formatted(index, site.link()));
            }
            draft.addSite(
                    link,
                    draft.daysOf(index, site),
                    new SiteLabel(site.link(), site.effectOrDefault(), null, null, null));
        }
    }

    private List<String> everyNode() {
        if (nodes.size() < 2 || nodes.size() > RestorationProblem.MAX_PLACES) {
            throw new BadInputException(
                    "Accessibility is measured between 2 to %d places, and the network has %d nodes. List those that matter in 'places'."
                            .formatted(RestorationProblem.MAX_PLACES, nodes.size()));
        }
        draft.assume("Every node is a place.");
        return List.copyOf(nodes.keySet());
    }

    private void addPlaces(List<String> places) {
        for (int index = 0; index < places.size(); index++) {
            draft.addPlace(node("places[" + index + "]", places.get(index)), label(places.get(index)));
        }
    }

    private int node(String field, String id) {
        Integer node = nodes.get(id);
        if (node == null) {
            throw new BadInputException(
                    "'%s' is '%s', and no link has that node. Give the 'from' or 'to' of a link.".formatted(field, id));
        }
        return node;
    }

    private static PlacedNode label(String id) {
        return new PlacedNode(id, null, null, null);
    }
}

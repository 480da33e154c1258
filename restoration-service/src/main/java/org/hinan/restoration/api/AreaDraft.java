package org.hinan.restoration.api;

import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Snapper;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.District;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.platform.json.Round;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.restoration.api.Restoration.PlacedNode;
import org.hinan.restoration.roads.DefaultPlaces;
import org.hinan.restoration.roads.DrivingNetwork;
import org.hinan.restoration.roads.LinkDamage;
import org.hinan.restoration.roads.Place;
import org.hinan.restoration.roads.Speeds;
import org.jspecify.annotations.Nullable;

/** Reads a request on an area, and fills in what it leaves open. Making one refuses whatever cannot be planned. */
final class AreaDraft {
    /** From this distance on, a node is a doubtful stand-in for the position that was given. */
    private static final double FAR_METRES = 200;

    private final Snapshot snapshot;
    private final DrivingNetwork network;
    private final Draft draft;
    private final List<LinkDamage> lasting;

    AreaDraft(Snapshot snapshot, RestorationRequest request, Supplier<List<District>> districts) {
        this.snapshot = snapshot;
        network = new DrivingNetwork(snapshot.network());
        if (network.junctions().size() < 2) {
            throw ApiException.unprocessable(
                    "Area '%s' has no network of drivable roads to restore. Import roads that vehicles can use."
                            .formatted(snapshot.basis().area()));
        }
        draft = new Draft(request);
        draft.assume("Every drivable link is taken as two-way, and private ways as open. Barriers stop vehicles.");
        draft.assume("Vehicles go at the speed limit. The %d%% of links that state none go by class, in km/h: %s."
                .formatted(Math.round(100 * network.assumedSpeedShare()), Speeds.BY_CLASS));
        draft.assume("Only the damage listed or reported blocks a road. The risk of debris plays no part.");
        addCrews(request.crews());
        lasting = addSites(request.damage());
        if (request.places() == null) {
            addDefaultPlaces(DefaultPlaces.of(network, snapshot.shelters(), districts.get()));
        } else {
            addPlaces(request.places());
        }
    }

    Restoration solve(Progress progress) {
        return new Scheduler(draft, network.roads(), network.roadsWith(lasting), progress)
                .solve(UUID.randomUUID().toString(), snapshot.basis());
    }

    private void addCrews(@Nullable List<CrewRequest> crews) {
        if (crews == null) {
            draft.assume("There are two crews, 'crew-1' and 'crew-2'. Give 'crews' to plan for your own.");
            draft.addCrew("crew-1");
            draft.addCrew("crew-2");
            return;
        }
        for (int index = 0; index < crews.size(); index++) {
            CrewRequest crew = crews.get(index);
            if (crew.depot() == null) {
                draft.addCrew(crew.id());
            } else {
                Place depot = locate("'crews[" + index + "].depot'", crew.depot());
                draft.addCrew(crew.id(), depot.node(), label(depot));
            }
        }
    }

    private List<LinkDamage> addSites(@Nullable List<DamageRequest> damage) {
        AreaSites sites = new AreaSites(network, snapshot.closures(), draft);
        List<LinkDamage> unnamed = List.of();
        if (damage == null) {
            sites.addClosures();
        } else {
            unnamed = sites.addListed(damage);
        }
        if (draft.sites().isEmpty()) {
            draft.warn(
                    "There is no damage to repair on any drivable road. Report some by POST to /api/v1/areas/%s/closures, or list it in 'damage'."
                            .formatted(snapshot.basis().area()));
        }
        return unnamed;
    }

    private void addPlaces(List<NodeOrPosition> places) {
        for (int index = 0; index < places.size(); index++) {
            String field = "'places[" + index + "]'";
            Place place = locate(field, places.get(index));
            if (!draft.addPlace(place.node(), label(place))) {
                draft.warn("%s is at the same node as an earlier place, and the two count as one.".formatted(field));
            }
        }
        if (draft.places().size() < 2) {
            throw new BadInputException("All of 'places' are at one node. Give at least two that are apart.");
        }
    }

    private void addDefaultPlaces(DefaultPlaces chosen) {
        chosen.places().forEach(place -> draft.addPlace(place.node(), label(place)));
        draft.assume(
                chosen.junctions()
                        ? "The places are junctions, since fewer than two shelters and districts are on the main road network."
                        : "The places are the shelters and district centres, each at a node of the main road network.");
        if (chosen.places().size() < chosen.candidates()) {
            draft.assume("Of %d such places, %d are kept, spread evenly over the area."
                    .formatted(chosen.candidates(), chosen.places().size()));
        }
        if (chosen.offNetwork() > 0) {
            draft.warn("Shelters and districts over %.0f m from the main road network are left out: %d of them."
                    .formatted(Snapper.MAX_METRES, chosen.offNetwork()));
        }
        if (!chosen.junctions() && snapshot.shelters().stream().anyMatch(Shelter::estimated)) {
            draft.assume("Shelters that were picked from a map, and not designated, count as places too.");
        }
    }

    private Place locate(String field, NodeOrPosition given) {
        Position position = given.position();
        if (position == null) {
            int node = network.findNode(given.id())
                    .orElseThrow(() -> new BadInputException(
                            "%s is '%s', and no drivable link has that node. Give the 'from' or 'to' of one, or a position."
                                    .formatted(field, given.id())));
            if (!network.onMainNetwork(node)) {
                draft.warn("%s is not joined to the main road network, even with nothing damaged.".formatted(field));
            }
            return new Place(node, null, 0);
        }
        new Snapper(snapshot.network().graph(Mode.DRIVE)).require(field, position);
        int node = network.snap(position)
                .orElseThrow(() -> new BadInputException(
                        "%s %s is near no road that joins the main network. Move it, or give a node's id."
                                .formatted(field, position)));
        double metres = network.metresBetween(position, node);
        if (metres >= FAR_METRES) {
            draft.warn("%s is taken to be at a node %d m away.".formatted(field, Math.round(metres)));
        }
        return new Place(node, null, metres);
    }

    private PlacedNode label(Place place) {
        return new PlacedNode(
                network.idOf(place.node()),
                place.name(),
                network.positionOf(place.node()),
                Round.metres(place.distanceMetres()));
    }
}

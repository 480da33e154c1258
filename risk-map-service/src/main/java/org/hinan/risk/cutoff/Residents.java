package org.hinan.risk.cutoff;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.task.Progress;
import org.hinan.network.town.District;
import org.hinan.network.town.Party;
import org.locationtech.jts.algorithm.InteriorPoint;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;

/**
 * Places buildings and people on a {@link DebrisGraph}. Those of one district whose doors give on to the same nodes
 * share their fate in every sample, and make one group.
 */
final class Residents {

    static final int OFF_NETWORK = -1;

    /** Parallel arrays by group. Its nodes run from its {@code firstNodes} to the next group's. */
    final int[] firstNodes;

    final int[] nodes;
    final int[] districts;
    final long[] persons;

    /** By building: its group or {@link #OFF_NETWORK}, and the persons inside it. */
    final int[] groupOfBuilding;

    final long[] personsInBuilding;

    private final Town town;
    private final DebrisGraph graph;
    private final Snapper snapper;
    private final Outlines districtOutlines;
    private final Map<Group, Integer> groupNumbers = new HashMap<>();
    private final List<Group> groups = new ArrayList<>();
    private final LongArrayList personsInGroup = new LongArrayList();
    private long personsOffNetwork;

    private record Group(IntList nodes, int district) {}

    /** A point, the building that it is in, and the nodes at its door unless it is off the network. */
    private record Place(Position point, int building, Optional<IntList> nodes) {}

    Residents(Town town, DebrisGraph graph, Outlines footprints, Progress progress) {
        this.town = town;
        this.graph = graph;
        snapper = new Snapper(town.graph());
        districtOutlines =
                new Outlines(town.districts().stream().map(District::outline).toList(), IndexedPointInAreaLocator::new);
        personsInBuilding = new long[town.buildings().size()];
        List<Place> homes = placeBuildings(progress.part(0, 0.7));
        groupOfBuilding = homes.stream().mapToInt(this::groupAt).toArray();
        if (town.parties().isEmpty()) {
            homes.forEach(home -> settle(home, 1));
        } else {
            settleParties(homes, footprints, progress.part(0.7, 1));
        }
        firstNodes = new int[groups.size() + 1];
        IntArrayList allNodes = new IntArrayList();
        for (int group = 0; group < groups.size(); group++) {
            allNodes.addAll(groups.get(group).nodes());
            firstNodes[group + 1] = allNodes.size();
        }
        nodes = allNodes.toIntArray();
        districts = groups.stream().mapToInt(Group::district).toArray();
        persons = personsInGroup.toLongArray();
    }

    long personsOffNetwork() {
        return personsOffNetwork;
    }

    boolean isAlwaysCutOff(int group) {
        return firstNodes[group] == firstNodes[group + 1];
    }

    private List<Place> placeBuildings(Progress progress) {
        int count = town.buildings().size();
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(building -> {
                    progress.report((double) building / count);
                    Position inside = Position.of(InteriorPoint.getInteriorPoint(
                            town.buildings().get(building).footprint()));
                    return place(inside, building);
                })
                .toList();
    }

    /** Snapping is the slow part, and estimated parties stand on the very points that their buildings were snapped from. */
    private void settleParties(List<Place> homes, Outlines footprints, Progress progress) {
        Map<Position, Place> known = new HashMap<>();
        homes.forEach(home -> known.putIfAbsent(home.point(), home));
        for (int number = 0; number < town.parties().size(); number++) {
            progress.report((double) number / town.parties().size());
            Party party = town.parties().get(number);
            settle(known.computeIfAbsent(party.position(), point -> place(point, footprints.at(point))), party.size());
        }
    }

    private Place place(Position point, int building) {
        List<Snap> candidates = snapper.candidates(point);
        if (candidates.isEmpty()) {
            return new Place(point, building, Optional.empty());
        }
        IntList atDoor = town.shelters()
                .bestJoined(candidates)
                .map(Snap::spot)
                .map(spot -> graph.nodesAt(new Piece(spot.link(), spot.offset(), spot.offset()), building))
                .orElse(IntList.of());
        return new Place(point, building, Optional.of(atDoor));
    }

    private void settle(Place place, int size) {
        if (place.building() != Outlines.NONE) {
            personsInBuilding[place.building()] += size;
        }
        int group = groupAt(place);
        if (group == OFF_NETWORK) {
            personsOffNetwork += size;
        } else {
            personsInGroup.set(group, personsInGroup.getLong(group) + size);
        }
    }

    private int groupAt(Place place) {
        if (place.nodes().isEmpty()) {
            return OFF_NETWORK;
        }
        return groupNumbers.computeIfAbsent(
                new Group(place.nodes().get(), districtOutlines.at(place.point())), group -> {
                    groups.add(group);
                    personsInGroup.add(0);
                    return groups.size() - 1;
                });
    }
}

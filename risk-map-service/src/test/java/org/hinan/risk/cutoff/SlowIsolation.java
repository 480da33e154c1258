package org.hinan.risk.cutoff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Building;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.risk.debris.DebrisModel;
import org.hinan.risk.debris.Exposure;
import org.locationtech.jts.geom.Point;

/**
 * The obvious method, for straight links and shelters that are points. It draws a collapse and a reach in metres, lays
 * the heaps on the links, and spreads out from the shelters until nothing changes.
 */
final class SlowIsolation {

    /** A spot on a link, with the offsets between which heaps do not hold it. */
    record Door(int link, double offset, double low, double high) {}

    private record Heap(int link, double offset) {}

    private final Town town;
    private final StreetNetwork network;
    private final DebrisModel model;
    private final List<Exposure> exposures = new ArrayList<>();
    private final List<Door> entrances = new ArrayList<>();
    private final Map<Position, Optional<Door>> doors = new HashMap<>();
    private final List<Heap> heaps = new ArrayList<>();
    private final Set<String> safeNodes = new HashSet<>();

    SlowIsolation(Town town) {
        this.town = town;
        network = town.graph().network();
        model = new DebrisModel(network, Towns.parameters(town.graph().mode()));
        for (int building = 0; building < town.buildings().size(); building++) {
            exposures.addAll(model.exposuresOf(building, town.buildings().get(building)));
        }
        exposures.removeIf(exposure -> exposure.parts().isEmpty());
        for (int shelter = 0; shelter < town.shelters().shelters().size(); shelter++) {
            int building = buildingAt(town.shelters().shelters().get(shelter).position());
            for (Piece piece : town.shelters().destinations().get(shelter).pieces()) {
                entrances.add(door(piece.link(), piece.from(), building));
            }
        }
    }

    int buildingAt(Position point) {
        Point place = point.toPoint();
        return IntStream.range(0, town.buildings().size())
                .filter(building -> town.buildings().get(building).footprint().intersects(place))
                .findFirst()
                .orElse(-1);
    }

    Optional<Door> doorOf(Position point, int building) {
        return doors.computeIfAbsent(
                point,
                unused -> town.shelters()
                        .bestJoined(new Snapper(town.graph()).candidates(point))
                        .map(Snap::spot)
                        .map(spot -> door(spot.link(), spot.offset(), building)));
    }

    private Door door(int link, double offset, int building) {
        double own = exposures.stream()
                .filter(exposure -> exposure.building() == building && exposure.link() == link)
                .mapToDouble(SlowIsolation::middleOf)
                .filter(middle -> !town.closures().blocks(new Piece(link, middle - 1e-9, middle + 1e-9)))
                .findFirst()
                .orElse(offset);
        return new Door(link, offset, Math.min(own, offset - 2), Math.max(own, offset + 2));
    }

    private static double middleOf(Exposure exposure) {
        Polyline.Part part = exposure.parts().get(0);
        return (part.start() + part.end()) / 2;
    }

    /** Plays one earthquake, in which one building stands whatever it draws. */
    void shake(Draws draws, int safeBuilding) {
        heaps.clear();
        for (Exposure exposure : exposures) {
            Building building = town.buildings().get(exposure.building());
            double collapse = model.fragility().collapseProbability(building);
            double draw = draws.of(exposure.building());
            double reach = Defaults.STANDARD.reachOf(building) * (1 - draw / collapse);
            if (exposure.building() != safeBuilding && draw < collapse && reach > exposure.blockingReach()) {
                heaps.add(new Heap(exposure.link(), middleOf(exposure)));
            }
        }
        safeNodes.clear();
        int known;
        do {
            known = safeNodes.size();
            IntStream.range(0, network.linkCount()).filter(town.graph()::usable).forEach(link -> {
                for (boolean toEnd : new boolean[] {false, true}) {
                    double offset = toEnd ? network.length(link) : 0;
                    if (!safeNodes.contains(node(link, toEnd)) && isSafe(new Door(link, offset, offset, offset))) {
                        safeNodes.add(node(link, toEnd));
                    }
                }
            });
        } while (safeNodes.size() > known);
    }

    boolean isSafe(Door door) {
        int link = door.link();
        double length = network.length(link);
        return (safeNodes.contains(node(link, false)) && isClear(door, new Door(link, 0, 0, 0)))
                || (safeNodes.contains(node(link, true)) && isClear(door, new Door(link, length, length, length)))
                || entrances.stream().anyMatch(entrance -> entrance.link() == link && isClear(door, entrance));
    }

    private boolean isClear(Door one, Door other) {
        Piece way = new Piece(one.link(), one.offset(), other.offset());
        if (way.length() > 0
                && (town.closures().blocks(way) || town.risks().get(way.link()).impassable())) {
            return false;
        }
        double from = Math.min(one.high(), other.high());
        double to = Math.max(one.low(), other.low());
        return heaps.stream()
                .noneMatch(heap -> heap.link() == way.link() && from < heap.offset() && heap.offset() < to);
    }

    private String node(int number, boolean toEnd) {
        Link link = network.link(number);
        Set<Mode> stopped = toEnd ? link.stoppedAtTo() : link.stoppedAtFrom();
        String name = toEnd ? link.to() : link.from();
        return stopped.contains(town.graph().mode()) ? name + link.id() : name;
    }
}

package org.hinan.shelter.crowd;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.walk.Access;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.WalkGraph;

/** The streets as a crowd meets them: the room on each link, and the doors of the shelters. Immutable. */
public final class Ground {
    /** A shorter link counts as this long, since a crowd on it stretches over its ends. */
    private static final double LEAST_METRES = 10;

    private final WalkGraph streets;
    private final List<Destination> shelters;
    private final double[] squareMetres;
    private final List<List<Door>> doorsAtNode;
    private final Int2ObjectMap<List<Door>> targetsOnLink = new Int2ObjectOpenHashMap<>();

    /**
     * The end of a way.
     *
     * @param piece the last one walked
     * @param offRoad metres from its end to the shelter
     */
    public record Door(int shelter, Piece piece, double offRoad) {

        /** Of a shelter that stands on the road. */
        public Door(int shelter, Piece piece) {
            this(shelter, piece, 0);
        }

        /** On the road and off it. */
        public double metres() {
            return piece.length() + offRoad;
        }
    }

    /** The defaults give the width of a road that states none. */
    public Ground(WalkGraph streets, Defaults defaults, List<Destination> shelters) {
        this.streets = streets;
        this.shelters = shelters;
        StreetNetwork network = streets.network();
        squareMetres = new double[network.linkCount()];
        Arrays.setAll(
                squareMetres,
                link -> Math.max(LEAST_METRES, network.length(link))
                        * defaults.widthOf(network.link(link).road()));
        doorsAtNode = new ArrayList<>(Collections.nCopies(streets.graph().nodeCount(), List.of()));
        for (int shelter = 0; shelter < shelters.size(); shelter++) {
            addDoors(shelter);
        }
    }

    private void addDoors(int shelter) {
        for (Access entrance : streets.entering(shelters.get(shelter))) {
            List<Door> doors = new ArrayList<>(doorsAtNode.get(entrance.node()));
            doors.add(new Door(shelter, entrance.piece(), entrance.offRoad()));
            doorsAtNode.set(entrance.node(), doors);
        }
        for (Piece target : shelters.get(shelter).pieces()) {
            targetsOnLink
                    .computeIfAbsent(target.link(), link -> new ArrayList<>())
                    .add(new Door(shelter, target, shelters.get(shelter).offRoadFrom(target)));
        }
    }

    public WalkGraph streets() {
        return streets;
    }

    public List<Destination> shelters() {
        return shelters;
    }

    public int linkCount() {
        return squareMetres.length;
    }

    /** The area over which the persons on a link are spread. */
    public double squareMetres(int link) {
        return squareMetres[link];
    }

    /** The shelters that are entered from a node. */
    public List<Door> doorsAt(int node) {
        return doorsAtNode.get(node);
    }

    /** The shelters that can be reached from a spot without leaving its link. */
    public List<Door> doorsBeside(Spot spot) {
        List<Door> doors = new ArrayList<>();
        for (Door target : targetsOnLink.getOrDefault(spot.link(), List.of())) {
            streets.direct(spot, target.piece())
                    .ifPresent(piece -> doors.add(new Door(target.shelter(), piece, target.offRoad())));
        }
        return doors;
    }

    /** The way along some first pieces, then along arcs, and then through a door. */
    public Way way(List<Piece> first, int[] arcs, Door door) {
        List<Piece> pieces = new ArrayList<>(first.size() + arcs.length + 1);
        first.stream().filter(piece -> piece.length() > 0).forEach(pieces::add);
        pieces.addAll(streets.base().piecesOf(arcs));
        if (door.piece().length() > 0 || pieces.isEmpty()) {
            pieces.add(door.piece());
        }
        return new Way(door.shelter(), pieces, door.offRoad());
    }
}

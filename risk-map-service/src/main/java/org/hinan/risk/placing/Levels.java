package org.hinan.risk.placing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.graph.DisjointSets;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.hinan.risk.placing.Retracing.Match;
import org.locationtech.jts.geom.Coordinate;

/**
 * Settles which level a drawing means. A flat drawing means the street where there is one, and otherwise the bridge or the
 * tunnel that it touches.
 */
final class Levels {

    /** A point must be this much nearer to a flyover or a tunnel than to the street, to mean that one. */
    static final double HANDICAP_METRES = 3;

    private static final double SPACING_METRES = 2;

    private final StreetNetwork network;
    private final Underpasses underpasses;

    Levels(StreetNetwork network) {
        this.network = network;
        underpasses = new Underpasses(network);
    }

    Level of(int link) {
        return network.link(link).road().level();
    }

    boolean isStreet(int link) {
        return of(link) == Level.STREET;
    }

    /** Of the links near a place, nearest first, the one that a mark there means. */
    Match meant(List<Match> near) {
        Match nearest = near.get(0);
        return near.stream()
                .filter(match -> isStreet(match.link()) && match.distance() <= nearest.distance() + HANDICAP_METRES)
                .filter(street -> street.equals(nearest) || passes(nearest, street.link()))
                .findFirst()
                .orElse(nearest);
    }

    /** Whether a bridge or a tunnel passes a street on another level. A bridge that leads off from the street does not. */
    boolean passes(Match other, int street) {
        Coordinate place = network.shape(other.link()).pointAt(other.offset());
        return of(other.link()) == Level.TUNNEL
                || underpasses.of(other.link()).stream()
                        .anyMatch(under ->
                                under.street() == street && under.place().distance(place) <= Placing.MAX_POINT_METRES);
    }

    /**
     * Of the bridges and tunnels that a drawing touches, those that it means. A bridge is meant unless it is a flyover: one
     * that stays within reach of a closed street beneath it. A tunnel is meant if nothing above ground is.
     *
     * @param closed what the drawing closes in any case
     */
    List<Piece> meant(List<Piece> touched, Stretches closed, double reachMetres) {
        List<Piece> bridges = touched.stream()
                .filter(piece -> of(piece.link()) == Level.BRIDGE)
                .toList();
        if (bridges.isEmpty() && closed.links().stream().allMatch(link -> of(link) == Level.TUNNEL)) {
            return touched;
        }
        return structuresOf(bridges).stream()
                .filter(structure -> !isFlyover(structure, closed, reachMetres))
                .flatMap(List::stream)
                .toList();
    }

    /** One bridge is often several links, and a street passes under only one of them. */
    private Collection<List<Piece>> structuresOf(List<Piece> bridges) {
        DisjointSets sets = new DisjointSets(bridges.size());
        Map<Integer, Integer> firstAtNode = new HashMap<>();
        Map<Piece, Integer> numbers = new HashMap<>();
        for (Piece piece : bridges) {
            int number = numbers.size();
            numbers.put(piece, number);
            if (piece.low() == 0) {
                sets.join(number, firstAtNode.computeIfAbsent(network.fromNode(piece.link()), node -> number));
            }
            if (piece.high() == network.length(piece.link())) {
                sets.join(number, firstAtNode.computeIfAbsent(network.toNode(piece.link()), node -> number));
            }
        }
        Map<Integer, List<Piece>> structures = new HashMap<>();
        numbers.forEach((piece, number) -> structures
                .computeIfAbsent(sets.find(number), root -> new ArrayList<>())
                .add(piece));
        return structures.values();
    }

    private boolean isFlyover(List<Piece> structure, Stretches closed, double reachMetres) {
        List<Coordinate> overStreets = structure.stream()
                .flatMap(piece -> underpasses.of(piece.link()).stream())
                .filter(under -> closed.covers(under.street(), under.streetOffset()))
                .map(Underpasses.Underpass::place)
                .toList();
        for (Piece piece : structure) {
            int samples = (int) Math.ceil(piece.length() / SPACING_METRES);
            for (int sample = 0; sample < samples; sample++) {
                Coordinate place =
                        network.shape(piece.link()).pointAt(piece.low() + (sample + 0.5) * piece.length() / samples);
                if (overStreets.stream().noneMatch(over -> over.distance(place) <= reachMetres)) {
                    return false;
                }
            }
        }
        return true;
    }
}

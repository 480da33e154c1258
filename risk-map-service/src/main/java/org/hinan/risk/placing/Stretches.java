package org.hinan.risk.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hinan.network.geo.Polyline;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;

/** Parts of links, gathered in any order. */
final class Stretches {

    private final StreetNetwork network;
    private final SortedMap<Integer, List<Polyline.Part>> byLink = new TreeMap<>();

    Stretches(StreetNetwork network) {
        this.network = network;
    }

    /** Adds what lies on a link between two offsets, which may pass its ends. */
    void add(int link, double start, double end) {
        byLink.computeIfAbsent(link, unused -> new ArrayList<>())
                .add(new Polyline.Part(Math.max(0, start), Math.min(network.length(link), end)));
    }

    void add(Piece piece) {
        add(piece.link(), piece.low(), piece.high());
    }

    Set<Integer> links() {
        return byLink.keySet();
    }

    boolean covers(int link, double offset) {
        return byLink.getOrDefault(link, List.of()).stream()
                .anyMatch(part -> part.start() <= offset && offset <= part.end());
    }

    /** In the order of the links, with parts that overlap joined. */
    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        byLink.forEach((link, parts) ->
                Polyline.joined(parts).forEach(part -> pieces.add(new Piece(link, part.start(), part.end()))));
        return pieces;
    }
}

package org.hinan.risk.placing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.geo.Polyline;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Finds the streets beneath a bridge: those that cross under it, or run along under it. One that joins it does neither. */
final class Underpasses {

    private static final double SPACING_METRES = 1;

    /** A street on the same course is under the deck if their centrelines are this close. */
    private static final double DECK_METRES = 3;

    /** Roads that share a junction are still on one level this far from it. */
    private static final double JUNCTION_METRES = 15;

    private final StreetNetwork network;
    private final Map<Integer, List<Underpass>> known = new HashMap<>();

    /** A place, in the network's metres, where a street lies beneath a bridge. */
    record Underpass(Coordinate place, int street, double streetOffset) {}

    Underpasses(StreetNetwork network) {
        this.network = network;
    }

    List<Underpass> of(int bridge) {
        return known.computeIfAbsent(bridge, this::find);
    }

    private List<Underpass> find(int bridge) {
        List<Underpass> found = new ArrayList<>();
        Polyline deck = network.shape(bridge);
        int samples = (int) Math.ceil(deck.length() / SPACING_METRES);
        for (int sample = 0; sample < samples; sample++) {
            double offset = (sample + 0.5) * deck.length() / samples;
            Coordinate place = deck.pointAt(offset);
            Envelope box = new Envelope(place);
            box.expandBy(DECK_METRES);
            for (int street : network.linksNear(box)) {
                if (network.link(street).road().level() != Level.STREET || joinsNear(street, bridge, offset)) {
                    continue;
                }
                Polyline shape = network.shape(street);
                Polyline.Nearest below = shape.nearest(place);
                boolean alongside = below.distance() <= DECK_METRES
                        && below.offset() > 0
                        && below.offset() < shape.length()
                        && Retracing.isParallel(deck, offset, shape, below.offset());
                if (alongside || below.distance() <= 0.6 * SPACING_METRES) {
                    found.add(new Underpass(place, street, below.offset()));
                }
            }
        }
        return found;
    }

    private boolean joinsNear(int street, int bridge, double offset) {
        return (offset < JUNCTION_METRES && endsAt(street, network.fromNode(bridge)))
                || (network.length(bridge) - offset < JUNCTION_METRES && endsAt(street, network.toNode(bridge)));
    }

    private boolean endsAt(int link, int node) {
        return network.fromNode(link) == node || network.toNode(link) == node;
    }
}

package org.hinan.route.walking;

import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.walk.ShelterEntrances;
import org.jspecify.annotations.Nullable;

/**
 * The points of a trip, snapped to streets that are joined to one another wherever such streets are about as near as
 * any. A real map has many stray paths, and the nearest link alone would often lead nowhere.
 *
 * @param to null for a trip to a shelter
 */
public record Stops(Stop from, @Nullable Stop via, @Nullable Stop to) {
    public static Stops toPoint(ModeGraph graph, Position from, @Nullable Position via, Position to) {
        Snapper snapper = new Snapper(graph);
        List<Snap> starts = snapper.require("'from'", from);
        List<Snap> vias = via == null ? List.of() : snapper.require("'via'", via);
        List<Snap> ends = snapper.require("'to'", to);
        int component = Stop.joinedTo(Stop.joinedTo(starts, vias), ends).get(0).component();
        return new Stops(
                Stop.in(component, starts), via == null ? null : Stop.in(component, vias), Stop.in(component, ends));
    }

    public static Stops toShelter(ModeGraph graph, Position from, @Nullable Position via, ShelterEntrances shelters) {
        Snapper snapper = new Snapper(graph);
        List<Snap> starts = snapper.require("'from'", from);
        List<Snap> vias = via == null ? List.of() : snapper.require("'via'", via);
        List<Snap> joined = Stop.joinedTo(starts, vias);
        int component = shelters.bestJoined(joined).orElse(joined.get(0)).component();
        return new Stops(Stop.in(component, starts), via == null ? null : Stop.in(component, vias), null);
    }
}

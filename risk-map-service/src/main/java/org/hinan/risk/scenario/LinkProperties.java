package org.hinan.risk.scenario;

import java.util.List;
import org.hinan.network.scenario.Effect;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.platform.json.Round;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * A link under a scenario. Its line runs from node 'from' to node 'to'.
 *
 * @param from the id of the node at the start of its line
 * @param to the id of the node at its end
 * @param roadClass an OpenStreetMap highway value
 * @param length metres
 * @param width metres, stated or assumed
 * @param debrisCount the wooden buildings whose debris can reach its centreline
 * @param blockProbability the chance that debris blocks it; null under the count model
 * @param risk what walking all of it adds to a route
 * @param impassable whether it is narrower than the passage width even with no debris
 * @param closed whether a closure stops everyone on some part of it
 * @param effect the worst effect of any closure on it
 * @param assumed the fields that the source did not state
 */
public record LinkProperties(
        String id,
        String from,
        String to,
        @Nullable String name,
        String roadClass,
        double length,
        double width,
        boolean tunnel,
        boolean bridge,
        boolean walkable,
        boolean drivable,
        int debrisCount,
        @Nullable Double blockProbability,
        double risk,
        boolean impassable,
        boolean closed,
        @Nullable Effect effect,
        List<String> assumed) {

    public static Feature<LinkProperties> feature(Snapshot snapshot, int number) {
        Link link = snapshot.network().link(number);
        Road road = link.road();
        LinkRisk risk = snapshot.riskMap().links().get(number);
        LinkProperties properties = new LinkProperties(
                link.id(),
                link.from(),
                link.to(),
                road.name(),
                road.roadClass(),
                Round.metres(snapshot.network().length(number)),
                snapshot.parameters().defaults().widthOf(road),
                road.level() == Level.TUNNEL,
                road.level() == Level.BRIDGE,
                road.allows(Mode.WALK),
                road.allows(Mode.DRIVE),
                risk.debrisCount(),
                risk.blockProbability() == null ? null : Round.fine(risk.blockProbability()),
                Round.fine(risk.risk()),
                risk.impassable(),
                snapshot.closures().closed(number),
                snapshot.closures().effectOn(number),
                road.widthMetres() == null ? List.of("width") : List.of());
        return new Feature<>(link.id(), link.line(), properties);
    }
}

package org.hinan.risk.debris;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Level;
import org.hinan.network.town.Structure;
import org.locationtech.jts.geom.Envelope;

/**
 * Works out a risk map. Under the {@code count} model of Shimura and Yamamoto, a link's risk is the number of wooden
 * buildings whose debris can reach its centreline, and a tunnel has none.
 *
 * <p>Each building looks up the links near it in the network's index, so the time is O(b log m) for b buildings.
 */
public final class DebrisModel {

    /** Beyond this from the roads, a building threatens none, and the area's projection may not hold for it. */
    private static final double MARGIN_DEGREES = 0.1;

    private DebrisModel() {}

    public static RiskMap compute(
            StreetNetwork network, List<Building> buildings, ScenarioParameters parameters, Progress progress) {
        Defaults defaults = parameters.defaults();
        Envelope nearRoads = network.bounds();
        nearRoads.expandBy(MARGIN_DEGREES);
        Int2ObjectMap<List<LinkRisk.Reach>> reaches = new Int2ObjectOpenHashMap<>();
        int[] counts = new int[network.linkCount()];
        for (int number = 0; number < buildings.size(); number++) {
            progress.report((double) number / buildings.size());
            Building building = buildings.get(number);
            if (defaults.structureOf(building) != Structure.WOOD
                    || !nearRoads.intersects(building.footprint().getEnvelopeInternal())) {
                continue;
            }
            Footprint footprint = new Footprint(building.footprint(), network.projection());
            double radius = defaults.reachOf(building);
            for (int link : network.linksNear(footprint.envelope(radius))) {
                if (network.link(link).road().level() == Level.TUNNEL) {
                    continue;
                }
                List<Polyline.Part> parts = footprint.partsWithin(network.shape(link), radius);
                counts[link] += parts.isEmpty() ? 0 : 1;
                for (Polyline.Part part : parts) {
                    reaches.computeIfAbsent(link, unused -> new ArrayList<>())
                            .add(new LinkRisk.Reach(number, part.start(), part.end(), 1));
                }
            }
        }
        List<LinkRisk> links = IntStream.range(0, counts.length)
                .mapToObj(link ->
                        new LinkRisk(counts[link], null, counts[link], false, reaches.getOrDefault(link, List.of())))
                .toList();
        return new RiskMap(parameters, RiskInputs.of(network.links(), buildings), links);
    }
}

package org.hinan.risk.debris;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.scenario.Shaking;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Structure;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Works out what buildings can do to links. Debris reaches at most r = storeys × storey height, and a tunnel has none.
 *
 * <p>Under the {@code count} model of Shimura and Yamamoto, a link's risk is the number of wooden buildings within r of
 * its centreline. Under the {@code probability} model, a collapsed building's debris reaches a distance drawn evenly
 * from 0 to r, and blocks a link if it leaves less than the passage width. Buildings act one by one.
 *
 * <p>Each building looks up the links near it in the network's index, so a whole map takes O(b log m) for b buildings.
 */
public final class DebrisModel {

    /** Keeps the risk finite, so that a route can still be found through a street that is all but sure to be blocked. */
    private static final double MAX_RISK = -Math.log1p(-0.999);

    private final StreetNetwork network;
    private final Defaults defaults;
    private final @Nullable Fragility fragility;
    private final double passageWidth;
    private final Envelope nearRoads;
    private final NearbyLinks nearbyLinks;

    public DebrisModel(StreetNetwork network, ScenarioParameters parameters) {
        this.network = network;
        defaults = parameters.defaults();
        Shaking shaking = parameters.shaking();
        fragility = shaking == null ? null : new Fragility(shaking, defaults);
        passageWidth = shaking == null ? 0 : shaking.passageWidth();
        nearRoads = network.nearBounds();
        nearbyLinks = new NearbyLinks(network);
    }

    /** The whole risk map. */
    public static RiskMap compute(
            StreetNetwork network, List<Building> buildings, ScenarioParameters parameters, Progress progress) {
        DebrisModel model = new DebrisModel(network, parameters);
        List<List<Exposure>> byLink = new ArrayList<>(Collections.nCopies(network.linkCount(), List.of()));
        for (int number = 0; number < buildings.size(); number++) {
            progress.report((double) number / buildings.size());
            for (Exposure exposure : model.exposuresOf(number, buildings.get(number))) {
                if (byLink.get(exposure.link()).isEmpty()) {
                    byLink.set(exposure.link(), new ArrayList<>());
                }
                byLink.get(exposure.link()).add(exposure);
            }
        }
        List<LinkRisk> links = IntStream.range(0, network.linkCount())
                .mapToObj(link -> model.riskOf(link, byLink.get(link)))
                .toList();
        List<String> warnings = MapWarnings.of(network, buildings, parameters, model.fragility);
        return new RiskMap(
                parameters, RiskInputs.of(network.links(), RiskInputs.Stated.of(buildings), warnings), links);
    }

    /** Null under the count model. */
    public @Nullable Fragility fragility() {
        return fragility;
    }

    /** How far from a link a building can be, and still matter to it. */
    public double rangeOf(Building building) {
        // On a road no wider than the passage, debris need only reach its edge.
        return defaults.reachOf(building) + passageWidth / 2;
    }

    /** The links that a building counts on or can block, in order. */
    public List<Exposure> exposuresOf(int number, Building building) {
        boolean wooden = defaults.structureOf(building) == Structure.WOOD;
        if ((!wooden && fragility == null)
                || !nearRoads.intersects(building.footprint().getEnvelopeInternal())) {
            return List.of();
        }
        Footprint footprint = new Footprint(building.footprint(), network.projection());
        double reach = defaults.reachOf(building);
        double collapse = fragility == null ? 0 : fragility.collapseProbability(building);
        List<Exposure> exposures = new ArrayList<>();
        for (int link : nearbyLinks.meeting(footprint.envelope(rangeOf(building)))) {
            Polyline line = network.shape(link);
            List<Polyline.Part> reached = wooden ? footprint.partsWithin(line, reach) : List.of();
            if (fragility != null) {
                Exposure exposure = blocking(number, link, !reached.isEmpty(), footprint, reach, collapse);
                if (exposure.counted() || exposure.risk() > 0) {
                    exposures.add(exposure);
                }
            } else if (!reached.isEmpty()) {
                exposures.add(new Exposure(number, link, true, 0, 0, 1, reached));
            }
        }
        return exposures;
    }

    private Exposure blocking(
            int number, int link, boolean counted, Footprint footprint, double reach, double collapse) {
        Polyline line = network.shape(link);
        double pastCentreline = widthOf(link) / 2 - passageWidth;
        List<Polyline.Part> parts = isImpassable(link) || reach <= pastCentreline
                ? List.of()
                : footprint.partsWithin(line, reach - pastCentreline);
        if (parts.isEmpty()) {
            return new Exposure(number, link, counted, Double.POSITIVE_INFINITY, 0, 0, parts);
        }
        double blockingReach = footprint.distanceTo(line) + pastCentreline;
        double probability = collapse * Math.max(0, Math.min(1, 1 - blockingReach / reach));
        return new Exposure(
                number,
                link,
                counted,
                blockingReach,
                probability,
                Math.min(MAX_RISK, -Math.log1p(-probability)),
                parts);
    }

    /** The risk of a link, given all its exposures in the order of their buildings. */
    public LinkRisk riskOf(int link, List<Exposure> exposures) {
        int count = 0;
        double risk = 0;
        List<LinkRisk.Reach> reaches = new ArrayList<>(exposures.size());
        for (Exposure exposure : exposures) {
            count += exposure.counted() ? 1 : 0;
            risk += exposure.risk();
            for (Polyline.Part part : exposure.parts()) {
                reaches.add(new LinkRisk.Reach(exposure.building(), part.start(), part.end(), exposure.risk()));
            }
        }
        if (fragility == null) {
            return new LinkRisk(count, null, risk, false, reaches);
        }
        double capped = isImpassable(link) ? MAX_RISK : Math.min(risk, MAX_RISK);
        return new LinkRisk(count, 0 - Math.expm1(-capped), capped, isImpassable(link), reaches);
    }

    private double widthOf(int link) {
        return defaults.widthOf(network.link(link).road());
    }

    private boolean isImpassable(int link) {
        return widthOf(link) < passageWidth;
    }
}

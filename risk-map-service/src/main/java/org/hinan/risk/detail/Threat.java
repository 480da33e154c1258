package org.hinan.risk.detail;

import java.util.List;
import org.hinan.network.scenario.CollapseCurve;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Building;
import org.hinan.network.town.Structure;
import org.hinan.platform.json.Round;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.risk.debris.Exposure;
import org.hinan.risk.debris.Footprint;
import org.hinan.risk.debris.Fragility;
import org.jspecify.annotations.Nullable;

/**
 * A building that puts a link at risk. The fields from intensity to blockProbability are null under the count model.
 *
 * @param year when it was built, or null if unknown
 * @param assumed the fields that the source did not state
 * @param distance metres from its footprint to the link's centreline
 * @param reach the metres that its debris can go
 * @param counted whether it is part of the link's debrisCount
 * @param intensity the JMA intensity where it stands
 * @param curve the one that its collapse was worked out from
 * @param collapseProbability under the probability model, its chance of collapsing
 * @param blockProbability the chance that it collapses and leaves too little of the link
 * @param risk what it adds to the link
 */
record Threat(
        String id,
        int storeys,
        Structure structure,
        @Nullable Integer year,
        List<String> assumed,
        double distance,
        double reach,
        boolean counted,
        @Nullable Double intensity,
        @Nullable CollapseCurve curve,
        @Nullable Double collapseProbability,
        @Nullable Double blockProbability,
        double risk) {

    static Feature<Threat> feature(
            Building building, Exposure exposure, Snapshot snapshot, @Nullable Fragility fragility) {
        Defaults defaults = snapshot.parameters().defaults();
        StreetNetwork network = snapshot.network();
        Threat threat = new Threat(
                building.id(),
                defaults.storeysOf(building),
                defaults.structureOf(building),
                building.year(),
                Defaults.assumedOf(building),
                Round.metres(new Footprint(building.footprint(), network.projection())
                        .distanceTo(network.shape(exposure.link()))),
                defaults.reachOf(building),
                exposure.counted(),
                fragility == null ? null : fragility.intensityAt(building),
                fragility == null ? null : fragility.curveOf(building),
                fragility == null ? null : Round.fine(fragility.collapseProbability(building)),
                fragility == null ? null : Round.fine(exposure.blockProbability()),
                Round.fine(exposure.risk()));
        return new Feature<>(building.id(), building.footprint(), threat);
    }
}

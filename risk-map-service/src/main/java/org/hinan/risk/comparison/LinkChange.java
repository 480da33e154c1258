package org.hinan.risk.comparison;

import org.hinan.platform.json.Round;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.risk.scenario.LinkProperties;
import org.jspecify.annotations.Nullable;

/**
 * A link on which two scenarios differ.
 *
 * @param length metres
 * @param risk in this scenario
 * @param otherRisk in the other
 * @param riskChange the other scenario's risk less this one's; null if their models differ, since so do their units
 * @param blockProbability in this scenario, under the probability model
 * @param otherBlockProbability the same in the other
 * @param closed whether it is closed or impassable in this scenario
 * @param otherClosed the same in the other
 */
record LinkChange(
        String id,
        @Nullable String name,
        double length,
        double risk,
        double otherRisk,
        @Nullable Double riskChange,
        @Nullable Double blockProbability,
        @Nullable Double otherBlockProbability,
        boolean closed,
        boolean otherClosed) {

    static LinkChange of(Snapshot first, Snapshot second, int link) {
        LinkProperties here = LinkProperties.feature(first, link).properties();
        LinkProperties there = LinkProperties.feature(second, link).properties();
        boolean sameUnits = first.parameters().model() == second.parameters().model();
        return new LinkChange(
                here.id(),
                here.name(),
                here.length(),
                here.risk(),
                there.risk(),
                sameUnits ? Round.fine(there.risk() - here.risk()) : null,
                here.blockProbability(),
                there.blockProbability(),
                here.closed() || here.impassable(),
                there.closed() || there.impassable());
    }

    boolean differs() {
        return risk != otherRisk || closed != otherClosed;
    }
}

package org.hinan.bench.shelters;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;

/** OR-Tools' min-cost flow on a table of whole times, with an arc from each party to each shelter that it can reach. */
final class OrToolsFlow implements AutoCloseable {

    private final MinCostFlow flow;

    static {
        Loader.loadNativeLibraries();
    }

    /** One unit of flow is a party, so all must have one size, and all must find a seat. */
    OrToolsFlow(float[][] table, int[] partiesHeld) {
        int parties = table[0].length;
        int sink = parties + table.length;
        flow = new MinCostFlow(sink + 1, (parties + 1) * table.length);
        for (int party = 0; party < parties; party++) {
            flow.setNodeSupply(party, 1);
            for (int shelter = 0; shelter < table.length; shelter++) {
                if (Float.isFinite(table[shelter][party])) {
                    flow.addArcWithCapacityAndUnitCost(party, parties + shelter, 1, (long) table[shelter][party]);
                }
            }
        }
        for (int shelter = 0; shelter < table.length; shelter++) {
            flow.addArcWithCapacityAndUnitCost(parties + shelter, sink, partiesHeld[shelter], 0);
        }
        flow.setNodeSupply(sink, -parties);
    }

    /** The least total over parties. */
    long solve() {
        MinCostFlowBase.Status status = flow.solve();
        if (status != MinCostFlowBase.Status.OPTIMAL) {
            throw new IllegalStateException("OR-Tools ended with " + status);
        }
        return flow.getOptimalCost();
    }

    @Override
    public void close() {
        flow.delete();
    }
}

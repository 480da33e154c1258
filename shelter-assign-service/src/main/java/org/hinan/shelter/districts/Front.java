package org.hinan.shelter.districts;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The plans that no other plan offered so far beats on both scores, shortest first. Of equal plans it keeps the first. */
public final class Front {
    private final List<Plan> plans = new ArrayList<>();

    public List<Plan> plans() {
        return Collections.unmodifiableList(plans);
    }

    /** Takes a plan unless one as good is here, and drops those that it beats. Returns whether it was taken. */
    public boolean offer(Plan plan) {
        int longer = firstLongerThan(plan.totalMetres());
        if (longer > 0 && plans.get(longer - 1).covers(plan)) {
            return false;
        }
        int from = longer;
        while (from > 0 && plan.covers(plans.get(from - 1))) {
            from--;
        }
        int to = longer;
        while (to < plans.size() && plan.covers(plans.get(to))) {
            to++;
        }
        plans.subList(from, to).clear();
        plans.add(from, plan);
        return true;
    }

    /** The least deviation among the plans that are no longer than a distance, or infinity if there is none. */
    public double leastDeviationWithin(double totalMetres) {
        int longer = firstLongerThan(totalMetres);
        return longer == 0 ? Double.POSITIVE_INFINITY : plans.get(longer - 1).loadStdDev();
    }

    /** The least distance among the plans with no more than a deviation, or infinity if there is none. */
    public double leastMetresWithin(double loadStdDev) {
        return plans.stream()
                .filter(plan -> Plan.atMost(plan.loadStdDev(), loadStdDev))
                .mapToDouble(Plan::totalMetres)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private int firstLongerThan(double totalMetres) {
        int low = 0;
        int high = plans.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Plan.atMost(plans.get(middle).totalMetres(), totalMetres)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Drops the plans that add the least area to the front until at most so many are left, but never an end. */
    public void thinTo(int most) {
        while (plans.size() > Math.max(2, most)) {
            int excess = plans.size() - Math.max(2, most);
            int[] leastFirst = IntStream.range(1, plans.size() - 1).toArray();
            IntArrays.stableSort(leastFirst, (a, b) -> Double.compare(ownArea(a), ownArea(b)));
            BitSet dropped = new BitSet();
            for (int index : Arrays.copyOf(leastFirst, excess)) {
                // Dropping a plan adds to its neighbours' areas, so they wait for the next pass.
                dropped.set(index, !dropped.get(index - 1) && !dropped.get(index + 1));
            }
            List<Plan> kept = IntStream.range(0, plans.size())
                    .filter(index -> !dropped.get(index))
                    .mapToObj(plans::get)
                    .toList();
            plans.clear();
            plans.addAll(kept);
        }
    }

    private double ownArea(int index) {
        Plan plan = plans.get(index);
        return (plans.get(index + 1).totalMetres() - plan.totalMetres())
                * (plans.get(index - 1).loadStdDev() - plan.loadStdDev());
    }

    /**
     * The index of the knee: with both scores scaled to run from 0 to 1 between the front's ends, the plan farthest below
     * the line that joins them. It is the shortest plan if none lies below. There must be a plan.
     */
    public int knee() {
        Plan first = plans.get(0);
        Plan last = plans.get(plans.size() - 1);
        int knee = 0;
        double least = 1;
        for (int index = 1; index < plans.size() - 1; index++) {
            Plan plan = plans.get(index);
            double sum = (plan.totalMetres() - first.totalMetres()) / (last.totalMetres() - first.totalMetres())
                    + (plan.loadStdDev() - last.loadStdDev()) / (first.loadStdDev() - last.loadStdDev());
            if (sum < least) {
                least = sum;
                knee = index;
            }
        }
        return knee;
    }
}

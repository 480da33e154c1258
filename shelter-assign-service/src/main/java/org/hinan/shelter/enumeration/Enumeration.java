package org.hinan.shelter.enumeration;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.feasibility.Finding;
import org.hinan.shelter.feasibility.PlanFinder;
import org.jspecify.annotations.Nullable;

/**
 * What the method {@code enumerate} found.
 *
 * @param count the valid plans, or null if they could not be counted
 * @param samples empty if they could not be counted
 * @param shortfall why the front is not proved to be exact, or null if it is
 * @param cutShort whether the deadline ended the search that stood in for the diagram
 */
public record Enumeration(
        @Nullable BigInteger count,
        Front front,
        List<Plan> samples,
        Allowance.@Nullable Exceeded shortfall,
        boolean cutShort) {
    /** The share of the time that the exact method has. The rest is kept for the search. */
    private static final double EXACT_SHARE = 0.6;

    /**
     * Counts the valid plans, samples them and finds their front. If that needs more than the bytes or the time given, it
     * searches for a good front.
     */
    public static Enumeration of(
            Options options, int samples, long seed, long bytes, Deadline deadline, Progress progress) {
        Allowance allowance = new Allowance(bytes, deadline.part(EXACT_SHARE), progress);
        Random random = new Random(HashCommon.murmurHash3(seed));
        PlanDiagram.Census census = null;
        try {
            PlanDiagram diagram = new PlanDiagram(options, allowance);
            progress.report(0.3);
            census = diagram.census(samples, random, allowance);
            return new Enumeration(census.count(), ExactFront.of(diagram, allowance), census.samples(), null, false);
        } catch (Allowance.Exceeded exceeded) {
            Front front = new Front();
            Finding first = census == null
                    ? new PlanFinder(deadline, progress).insist(options)
                    : new Finding(census.any(), census.any().isEmpty());
            if (first.provesNone()) {
                return new Enumeration(BigInteger.ZERO, front, List.of(), null, false);
            }
            List<Plan> drawn = census == null ? List.of() : census.samples();
            first.plan().ifPresent(front::offer);
            drawn.forEach(front::offer);
            boolean finished = !front.plans().isEmpty()
                    && new FrontSearch(options, front, random).run(deadline, progress.part(0.3, 1));
            return new Enumeration(census == null ? null : census.count(), front, drawn, exceeded, !finished);
        }
    }
}

package org.hinan.shelter.feasibility;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;

/** Finds how far a limit must be raised for a plan to be valid, by bisection. Every limit given comes with such a plan. */
public final class Loosening {
    /** Limits are given in whole metres and in hundredths of a ratio. */
    private static final int STEPS_PER_RATIO = 100;

    private final Ward ward;
    private final PlanFinder finder;
    private final Deadline deadline;

    /**
     * Rules under which a plan is valid.
     *
     * @param least whether one step less is proved to admit none
     */
    public record Remedy(Rules rules, Plan plan, boolean least) {}

    public Loosening(Ward ward, Deadline deadline, Progress progress) {
        this.ward = ward;
        this.deadline = deadline;
        finder = new PlanFinder(deadline, progress);
    }

    /** Each limit that would do alone, or else both together. Empty if no limits would, or none were found in time. */
    public List<Remedy> remedies(Rules rules) {
        List<Remedy> alone = Stream.concat(leastRatio(rules).stream(), leastMetres(rules).stream())
                .toList();
        if (!alone.isEmpty()) {
            return alone;
        }
        return leastMetres(rules.withMaxLoadRatio(Double.POSITIVE_INFINITY))
                .flatMap(far -> leastRatio(far.rules())
                        .map(both -> new Remedy(both.rules(), both.plan(), far.least() && both.least())))
                .stream()
                .toList();
    }

    /** The least load ratio that admits a plan under the other rules. */
    public Optional<Remedy> leastRatio(Rules rules) {
        return bisect(rules::withMaxLoadRatio, ward::highestRatio, STEPS_PER_RATIO);
    }

    /** The least distance that admits a plan under the other rules. */
    public Optional<Remedy> leastMetres(Rules rules) {
        return bisect(rules::withMaxMetres, ward::longestWalk, 1);
    }

    private Optional<Remedy> bisect(
            DoubleFunction<Rules> limitedTo, ToDoubleFunction<int[]> measure, double stepsPerUnit) {
        Optional<Plan> unlimited = finder.find(Options.of(ward, limitedTo.apply(Double.POSITIVE_INFINITY)))
                .plan();
        if (unlimited.isEmpty()) {
            return Optional.empty();
        }
        Plan best = unlimited.get();
        long admits = stepsFor(measure.applyAsDouble(best.shelterOf()), stepsPerUnit);
        long fails = 0;
        boolean proved = true;
        while (admits - fails > 1 && !deadline.passed()) {
            long middle = (admits + fails) / 2;
            Finding finding = finder.find(Options.of(ward, limitedTo.apply(middle / stepsPerUnit)));
            if (finding.plan().isPresent()) {
                best = finding.plan().get();
                admits = stepsFor(measure.applyAsDouble(best.shelterOf()), stepsPerUnit);
            } else {
                fails = middle;
                proved = finding.provesNone();
            }
        }
        return Optional.of(new Remedy(limitedTo.apply(admits / stepsPerUnit), best, proved && admits - fails <= 1));
    }

    /** The fewest steps, and at least one, that reach a value. */
    private static long stepsFor(double value, double stepsPerUnit) {
        long steps = Math.max(1, (long) (value * stepsPerUnit));
        while (steps / stepsPerUnit < value) {
            steps++;
        }
        return steps;
    }
}

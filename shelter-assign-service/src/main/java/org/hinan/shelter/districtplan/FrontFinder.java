package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.districts.Fault;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;
import org.hinan.shelter.enumeration.Allowance;
import org.hinan.shelter.enumeration.Enumeration;
import org.hinan.shelter.feasibility.Diagnosis;
import org.hinan.shelter.feasibility.Loosening;
import org.hinan.shelter.swarm.Swarm;
import org.jspecify.annotations.Nullable;

/** Runs the chosen method on a ward, and puts what it found into an answer. */
final class FrontFinder {
    /** A plan has an entry for each district and each shelter. The samples may have so many, and so may the front. */
    private static final int MAX_ENTRIES = 1_000_000;

    /** A quarter of the heap leaves room for another worker's job, and for the phones. */
    private static final long DIAGRAM_BYTES =
            Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4);

    private final Ward ward;
    private final Roster roster;
    private final Rules rules;
    private final DistrictMethod method;
    private final DistrictParameters parameters;
    private final int @Nullable [] ownPlan;
    private final List<String> warnings = new ArrayList<>();

    /** Refuses a request that does not fit the ward. */
    FrontFinder(Ward ward, Roster roster, Rules rules, Wishes wishes) {
        this.ward = ward;
        this.roster = roster;
        this.rules = rules;
        method = requireNonNullElse(wishes.method(), DistrictMethod.ENUMERATE);
        parameters = DistrictParameters.of(wishes, rules);
        Map<String, String> own = wishes.ownPlan();
        ownPlan = own == null ? null : roster.ownPlan(own, ward);
        Check.range("samples", parameters.samples(), 0, mostPlans());
        Check.range("particles", parameters.particles(), 1, Math.floor((double) Swarm.MAX_ENTRIES / ward.districts()));
    }

    private int mostPlans() {
        return MAX_ENTRIES / (ward.districts() + ward.shelters());
    }

    DistrictPlan find(Deadline deadline, Progress progress) {
        return method == DistrictMethod.PSO ? swarm(deadline, progress) : enumerate(deadline, progress);
    }

    private DistrictPlan swarm(Deadline deadline, Progress progress) {
        Swarm swarm = new Swarm(ward, rules, parameters.seed());
        if (!swarm.stranded().isEmpty()) {
            throw new BadInputException("No shelter is both reachable and permitted for %s."
                    .formatted(roster.names().ofDistricts(swarm.stranded())));
        }
        Front front = swarm.run(
                requireNonNull(parameters.particles()), requireNonNull(parameters.updates()), deadline, progress);
        thin(front);
        long invalid = front.plans().stream()
                .filter(plan -> !Fault.allIn(plan.shelterOf(), ward, rules, roster.names())
                        .isEmpty())
                .count();
        warnings.add(
                "pso applies neither the limits nor the rule on crossing, and %d of its %d plans break one. It counts no plans and draws no samples."
                        .formatted(invalid, front.plans().size()));
        if (deadline.passed()) {
            warnings.add("The time limit ended the search.");
        }
        return answer(null, false, front, List.of(), List.of(), List.of());
    }

    private DistrictPlan enumerate(Deadline deadline, Progress progress) {
        Enumeration found = Enumeration.of(
                Options.of(ward, rules), parameters.samples(), parameters.seed(), DIAGRAM_BYTES, deadline, progress);
        Allowance.Exceeded shortfall = found.shortfall();
        if (shortfall != null) {
            warnOfSearch(found, shortfall);
        }
        if (!found.front().plans().isEmpty()) {
            return answer(found.count(), shortfall == null, found.front(), found.samples(), List.of(), List.of());
        }
        List<Fault> causes = new Diagnosis(ward, rules, roster.names()).causes(deadline.part(0.5), progress);
        List<Loosening.Remedy> remedies = new Loosening(ward, deadline, progress).remedies(rules);
        if (causes.isEmpty() && !remedies.isEmpty()) {
            // What the nearest plan breaks is the best lead that is left.
            causes = Fault.allIn(remedies.get(0).plan().shelterOf(), ward, rules, roster.names());
        }
        if (shortfall == null) {
            warnings.add("No plan is valid. 'causes' says why.");
        }
        if (causes.size() == Diagnosis.MAX_CAUSES) {
            warnings.add("Only the first %d causes are listed.".formatted(Diagnosis.MAX_CAUSES));
        }
        if (remedies.isEmpty()) {
            warnings.add(
                    "No limits were found that admit a plan. Look at the pins, the forbidden pairs, and walks that do not exist.");
        }
        return answer(found.count(), shortfall == null, found.front(), List.of(), causes, remedies);
    }

    private void warnOfSearch(Enumeration found, Allowance.Exceeded shortfall) {
        warnings.add(
                "The exact method was given up, since it needed %s. %s"
                        .formatted(
                                shortfall.getMessage(),
                                found.front().plans().isEmpty()
                                        ? "A search found no valid plan, but did not prove that there is none."
                                        : "The front comes from a search: its plans are valid, but better ones may exist. Tighter limits make the problem smaller."));
        if (found.count() == null && parameters.samples() > 0) {
            warnings.add("There are no samples, since they are uniform only if the plans are counted.");
        }
        if (found.cutShort() && !found.front().plans().isEmpty()) {
            warnings.add("The time limit ended the search.");
        }
    }

    private DistrictPlan answer(
            @Nullable BigInteger count,
            boolean exact,
            Front front,
            List<Plan> samples,
            List<Fault> causes,
            List<Loosening.Remedy> remedies) {
        boolean whole = thin(front);
        return new DistrictPlan(
                null,
                method,
                count == null ? null : count.toString(),
                exact && whole,
                scored(front.plans()),
                front.plans().isEmpty() ? null : front.knee(),
                scored(samples),
                ownPlan == null ? null : OwnPlanVerdict.of(ownPlan, front, ward, rules, roster),
                PlanFault.of(causes, roster),
                remedies.stream().map(LooserLimits::of).toList(),
                parameters,
                null,
                null,
                false,
                List.of(),
                warnings,
                Timestamps.now());
    }

    /** Returns whether the front was small enough to stay whole. */
    private boolean thin(Front front) {
        int whole = front.plans().size();
        if (whole > mostPlans()) {
            front.thinTo(mostPlans());
            warnings.add(
                    "The front has %d plans, of which the %d most distinct are given.".formatted(whole, mostPlans()));
        }
        return whole <= mostPlans();
    }

    private List<ScoredPlan> scored(List<Plan> plans) {
        return plans.stream().map(plan -> ScoredPlan.of(plan, ward, roster)).toList();
    }
}

package org.hinan.shelter.feasibility;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.network.task.Check;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Fault;
import org.hinan.shelter.districts.Names;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;

/** Says why no plan is valid. It gives the plainest kind of cause that there is. */
public final class Diagnosis {
    public static final int MAX_CAUSES = 100;

    private static final int FIRST_CONFLICTS = 50_000;
    private static final int SHRINKING_CONFLICTS = 1_000;

    private final Ward ward;
    private final Rules rules;
    private final Names names;
    private final Options options;

    public Diagnosis(Ward ward, Rules rules, Names names) {
        this.ward = ward;
        this.rules = rules;
        this.names = names;
        options = Options.of(ward, rules);
    }

    /**
     * The districts that have no option at all, up to {@link #MAX_CAUSES}. Failing that, a group with too few places. Failing that, a small group that
     * cannot all be seated. Empty if none of these is found in time.
     */
    public List<Fault> causes(Deadline deadline, Progress progress) {
        int[] stranded = options.withoutAny();
        if (stranded.length > 0) {
            return IntStream.of(stranded)
                    .limit(MAX_CAUSES)
                    .mapToObj(this::whyNoOption)
                    .toList();
        }

        return Shortage.find(options).map(this::describe).or(() -> conflict(deadline, progress)).stream()
                .toList();
    }

    private Fault whyNoOption(int district) {
        int shelter = IntStream.range(0, ward.shelters())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(other -> !rules.permits(district, other))
                        .thenComparingDouble(other -> ward.metres(district, other)))
                .orElseThrow();
        Fault fault = whyNot(district, shelter);
        String lead = rules.pins().containsKey(district)
                ? "District %s cannot have the shelter that it is pinned to. "
                : "District %s can have no shelter, not even the nearest that it is permitted. ";
        return new Fault(
                fault.kind(),
                fault.districts(),
                fault.shelters(),
                lead.formatted(names.district(district)) + fault.detail());
    }

    private Fault whyNot(int district, int shelter) {
        List<Integer> needed =
                IntStream.of(options.needs(district, shelter)).boxed().toList();
        for (int other : needed) {
            Optional<Fault> fault = Fault.ofPair(other, shelter, ward, rules, names);
            if (fault.isPresent()) {
                return other == district
                        ? fault.get()
                        : new Fault(
                                Fault.Kind.CROSSING,
                                List.of(district, other),
                                List.of(shelter),
                                "By the rule on crossing, %s would have to go there too. %s"
                                        .formatted(
                                                names.district(other),
                                                fault.get().detail()));
            }
        }
        return Fault.overload(needed, shelter, ward, rules, names);
    }

    private Fault describe(Shortage shortage) {
        return new Fault(
                Fault.Kind.OVERLOADED,
                shortage.districts(),
                shortage.shelters(),
                "The %d persons of %s can use only %s, where there is room for %d at a load ratio of %s."
                        .formatted(
                                shortage.districts().stream()
                                        .mapToLong(ward::population)
                                        .sum(),
                                names.ofDistricts(shortage.districts()),
                                names.ofShelters(shortage.shelters()),
                                shortage.shelters().stream()
                                        .mapToLong(options::mostPersons)
                                        .sum(),
                                Check.plain(rules.maxLoadRatio())));
    }

    /** Takes the solver's core, and then leaves out each district in turn for as long as the rest still cannot be seated. */
    private Optional<Fault> conflict(Deadline deadline, Progress progress) {
        if (!Formula.isSmallEnough(options)) {
            return Optional.empty();
        }
        Formula formula = new Formula(options);
        List<Integer> all = IntStream.range(0, ward.districts()).boxed().toList();
        if (formula.seat(all, FIRST_CONFLICTS, deadline, progress) != Formula.Outcome.IMPOSSIBLE) {
            return Optional.empty();
        }
        List<Integer> core = formula.blamed(all);
        for (int district : List.copyOf(core)) {
            List<Integer> rest =
                    core.stream().filter(other -> other != district).toList();
            if (rest.size() < core.size()
                    && !deadline.passed()
                    && formula.seat(rest, SHRINKING_CONFLICTS, deadline, progress) == Formula.Outcome.IMPOSSIBLE) {
                core = formula.blamed(rest);
            }
        }
        List<Integer> shelters = core.stream()
                .flatMap(district -> IntStream.of(options.sheltersOf(district)).boxed())
                .distinct()
                .sorted()
                .toList();
        return Optional.of(new Fault(
                Fault.Kind.CONFLICT,
                core,
                shelters,
                "Districts %s cannot all have a shelter. They can use only %s, and each must stay whole and bring the districts that its walk crosses."
                        .formatted(names.ofDistricts(core), names.ofShelters(shelters))));
    }
}

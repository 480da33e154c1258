package org.hinan.shelter.feasibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Fault;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;
import org.hinan.shelter.districts.Wards;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
    private record Case(Ward ward, Rules rules) {
        boolean admitsAPlan(Rules under) {
            return Wards.everyPlan(ward).anyMatch(plan -> Wards.isValid(ward, under, plan));
        }
    }

    private static Stream<Case> cases() {
        return IntStream.range(0, 240).mapToObj(seed -> {
            Random random = new Random(seed * 7919L);
            Ward ward = Wards.draw(random, 6, 3, Wards.Crossing.values()[seed % 3]);
            return new Case(ward, Wards.drawRules(random, ward));
        });
    }

    @Test
    void theFinderAgreesWithBruteForce() {
        cases().forEach(given -> {
            Finding finding =
                    new PlanFinder(Deadline.NEVER, Progress.NONE).find(Options.of(given.ward(), given.rules()));

            assertThat(finding.provesNone())
                    .isEqualTo(!given.admitsAPlan(given.rules()))
                    .isEqualTo(finding.plan().isEmpty());
            finding.plan()
                    .ifPresent(plan -> assertThat(Wards.isValid(given.ward(), given.rules(), plan.shelterOf()))
                            .isTrue());
        });
    }

    private static Ward evenWard(int districts, int shelters, int capacity) {
        double[][] metres = new double[districts][shelters];
        Stream.of(metres).forEach(row -> Arrays.fill(row, 100));
        return new Ward(
                IntStream.generate(() -> 100).limit(districts).toArray(),
                new int[districts][0],
                IntStream.generate(() -> capacity).limit(shelters).toArray(),
                metres,
                new int[districts][shelters][0]);
    }

    @Test
    void aWardTooLargeForOneFormulaIsStillSettledWhereThatIsEasy() {
        PlanFinder finder = new PlanFinder(Deadline.NEVER, Progress.NONE);
        Rules noOverflow = Rules.NONE.withMaxLoadRatio(1);

        assertThat(finder.find(Options.of(evenWard(1600, 101, 500), noOverflow)).provesNone())
                .isTrue();
        assertThat(finder.find(Options.of(evenWard(1600, 101, 1700), noOverflow))
                        .plan())
                .isPresent();
    }

    @Test
    void aHardPackingEndsUndecidedAtItsBudgetOrItsDeadline() {
        // Each shelter takes one district and has room to spare, so only counting shows that one is left over.
        Options pigeons = Options.of(evenWard(15, 14, 190), Rules.NONE.withMaxLoadRatio(1));

        assertThat(new PlanFinder(Deadline.NEVER, Progress.NONE).find(pigeons)).isEqualTo(Finding.UNKNOWN);
        assertThat(new PlanFinder(Deadline.inSeconds(0), Progress.NONE).insist(pigeons))
                .isEqualTo(Finding.UNKNOWN);
    }

    @Test
    void aPlanHasFaultsJustWhenItIsInvalid() {
        cases().limit(30)
                .forEach(given -> Wards.everyPlan(given.ward())
                        .limit(200)
                        .forEach(plan -> assertThat(
                                        Fault.allIn(plan, given.ward(), given.rules(), Wards.names(given.ward()))
                                                .isEmpty())
                                .isEqualTo(Wards.isValid(given.ward(), given.rules(), plan))));
    }

    @Test
    void everyRemedyAdmitsAPlanAndOneStepLessDoesNot() {
        AtomicInteger remedies = new AtomicInteger();
        cases().filter(given -> !given.admitsAPlan(given.rules())).forEach(given -> {
            Rules rules = given.rules();
            List<Loosening.Remedy> found = new Loosening(given.ward(), Deadline.NEVER, Progress.NONE).remedies(rules);

            assertThat(!found.isEmpty())
                    .isEqualTo(given.admitsAPlan(rules.withMaxMetres(1e9).withMaxLoadRatio(1e9)));
            for (Loosening.Remedy remedy : found) {
                Rules looser = remedy.rules();
                assertThat(remedy.least()).isTrue();
                assertThat(Wards.isValid(given.ward(), looser, remedy.plan().shelterOf()))
                        .isTrue();
                if (looser.maxMetres() != rules.maxMetres()) {
                    assertThat(given.admitsAPlan(looser.withMaxMetres(looser.maxMetres() - 1)))
                            .isFalse();
                }
                if (looser.maxLoadRatio() != rules.maxLoadRatio()) {
                    assertThat(given.admitsAPlan(looser.withMaxLoadRatio(looser.maxLoadRatio() - 0.01)))
                            .isFalse();
                }
                remedies.incrementAndGet();
            }
        });
        assertThat(remedies.get()).isGreaterThan(50);
    }

    /** Whether some districts can each have a shelter, when the others may go without unless a walk crosses them. */
    private static boolean canSeat(Case given, List<Integer> districts) {
        Ward ward = given.ward();
        return Wards.everyPlan(ward).anyMatch(plan -> {
            List<Integer> seated = new ArrayList<>(districts);
            long[] loads = new long[ward.shelters()];
            for (int next = 0; next < seated.size(); next++) {
                int district = seated.get(next);
                int shelter = plan[district];
                loads[shelter] += ward.population(district);
                if (ward.metres(district, shelter) > given.rules().maxMetres()
                        || !given.rules().permits(district, shelter)
                        || ward.ratio(shelter, loads[shelter]) > given.rules().maxLoadRatio()
                        || IntStream.of(ward.crosses(district, shelter))
                                .anyMatch(crossed -> plan[crossed] != shelter)) {
                    return false;
                }
                IntStream.of(ward.crosses(district, shelter))
                        .filter(crossed -> !seated.contains(crossed))
                        .forEach(seated::add);
            }
            return true;
        });
    }

    @Test
    void theDistrictsOfACauseCannotBeSeatedEvenOnTheirOwn() {
        Set<Fault.Kind> kinds = EnumSet.noneOf(Fault.Kind.class);
        cases().filter(given -> !given.admitsAPlan(given.rules())).forEach(given -> {
            List<Fault> causes = new Diagnosis(given.ward(), given.rules(), Wards.names(given.ward()))
                    .causes(Deadline.NEVER, Progress.NONE);

            assertThat(causes).isNotEmpty().noneMatch(cause -> canSeat(given, cause.districts()));
            causes.forEach(cause -> kinds.add(cause.kind()));
            causes.stream()
                    .filter(cause -> cause.kind() == Fault.Kind.CONFLICT)
                    .forEach(cause -> assertThat(cause.districts())
                            .allMatch(spared -> canSeat(
                                    given,
                                    cause.districts().stream()
                                            .filter(other -> !other.equals(spared))
                                            .toList())));
        });
        assertThat(kinds).contains(Fault.Kind.TOO_FAR, Fault.Kind.OVERLOADED, Fault.Kind.CROSSING, Fault.Kind.CONFLICT);
    }
}

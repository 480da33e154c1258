package org.hinan.shelter.feasibility;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Ward;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * The rules as a pseudo-Boolean formula for Sat4j. One variable stands for each option, and one for each district says
 * that it must be given a shelter, so that the solver can tell which districts a failure rests on.
 */
final class Formula {
    /** The solver takes some hundreds of bytes for each. */
    private static final int MAX_TERMS = 300_000;

    private final Ward ward;
    private final IPBSolver solver = SolverFactory.newDefault();
    private final int[][] sheltersOf;
    private final int[] firstVariables;

    /** How a try ended. */
    enum Outcome {
        POSSIBLE,
        IMPOSSIBLE,
        UNKNOWN
    }

    Formula(Options options) {
        ward = options.ward();
        sheltersOf = IntStream.range(0, ward.districts())
                .mapToObj(options::sheltersOf)
                .toArray(int[][]::new);
        firstVariables = new int[ward.districts()];
        int variables = ward.districts();
        for (int district = 0; district < sheltersOf.length; district++) {
            firstVariables[district] = variables + 1;
            variables += sheltersOf[district].length;
        }
        solver.newVar(variables);
        try {
            for (int district = 0; district < sheltersOf.length; district++) {
                addDistrict(district);
            }
            for (int shelter = 0; shelter < ward.shelters(); shelter++) {
                addShelter(shelter, options.districtsOf(shelter), options.mostPersons(shelter));
            }
        } catch (ContradictionException impossible) {
            throw new IllegalStateException("Seating nobody meets every constraint.", impossible);
        }
    }

    static boolean isSmallEnough(Options options) {
        long terms = 0;
        for (int district = 0; district < options.ward().districts(); district++) {
            for (int shelter : options.sheltersOf(district)) {
                terms += 3 + options.ward().crosses(district, shelter).length;
            }
        }
        return terms <= MAX_TERMS;
    }

    private void addDistrict(int district) throws ContradictionException {
        int[] choices = IntStream.of(sheltersOf[district])
                .map(shelter -> variable(district, shelter))
                .toArray();
        solver.addClause(new VecInt(choices.clone()).push(-(district + 1)));
        if (choices.length > 1) {
            solver.addAtMost(new VecInt(choices), 1);
        }
        for (int shelter : sheltersOf[district]) {
            for (int crossed : ward.crosses(district, shelter)) {
                solver.addClause(new VecInt(new int[] {-variable(district, shelter), variable(crossed, shelter)}));
            }
        }
    }

    private void addShelter(int shelter, int[] districts, long mostPersons) throws ContradictionException {
        if (IntStream.of(districts).mapToLong(ward::population).sum() <= mostPersons) {
            return;
        }
        VecInt variables = new VecInt();
        Vec<BigInteger> persons = new Vec<>();
        for (int district : districts) {
            if (ward.population(district) > 0) {
                variables.push(variable(district, shelter));
                persons.push(BigInteger.valueOf(ward.population(district)));
            }
        }
        solver.addAtMost(variables, persons, BigInteger.valueOf(mostPersons));
    }

    private int variable(int district, int shelter) {
        return firstVariables[district] + Arrays.binarySearch(sheltersOf[district], shelter);
    }

    /** Tries to give some districts a shelter each. Effort is counted in conflicts, so that it is the same on any machine. */
    Outcome seat(List<Integer> districts, int conflicts, Deadline deadline, Progress progress) {
        int[] required = districts.stream().mapToInt(district -> district + 1).toArray();
        solver.setTimeoutOnConflicts(conflicts);
        solver.setSearchListener(new SearchListenerAdapter<>() {
            /** Unlike the event for a conflict, this comes at a point where the solver can be stopped. */
            @Override
            public void backjump(int level) {
                progress.report(0);
                if (deadline.passed()) {
                    solver.expireTimeout();
                }
            }
        });
        try {
            return solver.isSatisfiable(new VecInt(required)) ? Outcome.POSSIBLE : Outcome.IMPOSSIBLE;
        } catch (TimeoutException undecided) {
            return Outcome.UNKNOWN;
        }
    }

    /** After every district was seated, the plan. */
    Plan plan() {
        return ward.score(IntStream.range(0, ward.districts())
                .map(district -> IntStream.of(sheltersOf[district])
                        .filter(shelter -> solver.model(variable(district, shelter)))
                        .findFirst()
                        .orElseThrow())
                .toArray());
    }

    /** After a try proved impossible, those of its districts that the proof used. */
    List<Integer> blamed(List<Integer> tried) {
        IVecInt core = solver.unsatExplanation();
        return core == null || core.isEmpty()
                ? tried
                : tried.stream().filter(district -> core.contains(district + 1)).toList();
    }
}

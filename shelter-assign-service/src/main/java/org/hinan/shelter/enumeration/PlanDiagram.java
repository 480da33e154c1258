package org.hinan.shelter.enumeration;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Ward;
import org.hinan.shelter.zdd.Ranking;
import org.hinan.shelter.zdd.Zdd;

/** Every valid plan. A variable of the diagram gives one shelter one set of districts. */
public final class PlanDiagram {
    private final Ward ward;
    private final Zdd zdd = new Zdd();
    private final List<ValidSets> sets = new ArrayList<>();
    private final int[] shelters;
    private final int[] firstVariables;
    private final int root;

    /**
     * Lists the valid sets and builds the diagram.
     *
     * @throws Allowance.Exceeded if that would take more than is allowed
     */
    public PlanDiagram(Options options, Allowance allowance) {
        ward = options.ward();
        firstVariables = new int[ward.shelters()];
        shelters = ShelterOrder.of(options, allowance);
        if (options.withoutAny().length > 0) {
            root = Zdd.NOTHING;
            return;
        }
        Sweep sweep = new Sweep(options, shelters);
        for (int level = 0; level < shelters.length; level++) {
            firstVariables[level] = level == 0
                    ? 0
                    : firstVariables[level - 1] + sets.get(level - 1).count();
            sets.add(new ValidSets(options, sweep, level, allowance));
        }
        root = sets.stream().anyMatch(some -> some.count() == 0)
                ? Zdd.NOTHING
                : new DiagramBuilder(zdd, options, sweep, sets, allowance).build();
    }

    public boolean isEmpty() {
        return root == Zdd.NOTHING;
    }

    /** The number of plans, some that were each drawn uniformly and on its own, and one that is there even if none was. */
    public record Census(BigInteger count, List<Plan> samples, Optional<Plan> any) {}

    /**
     * Counts the plans and draws samples.
     *
     * @throws Allowance.Exceeded if the counts would not fit
     */
    public Census census(int samples, Random random, Allowance allowance) {
        double bits = sets.stream()
                .mapToDouble(some -> Math.log(some.count() + 1) / Math.log(2))
                .sum();
        long bytes = zdd.size() * Ranking.bytesPerNode(bits);
        allowance.take(bytes);
        Ranking ranking = new Ranking(zdd, root);
        List<Plan> drawn = new ArrayList<>();
        while (!isEmpty() && drawn.size() < samples) {
            allowance.work(zdd.size());
            drawn.add(ward.score(planOf(ranking.draw(random))));
        }
        allowance.giveBack(bytes);
        Optional<Plan> any =
                isEmpty() ? Optional.empty() : Optional.of(ward.score(planOf(ranking.setAt(BigInteger.ZERO))));
        return new Census(ranking.count(), drawn, any);
    }

    Ward ward() {
        return ward;
    }

    Zdd zdd() {
        return zdd;
    }

    int root() {
        return root;
    }

    /** The metres that a variable's districts walk. */
    double metres(int variable) {
        int level = levelOf(variable);
        return sets.get(level).metres(variable - firstVariables[level]);
    }

    /** The load ratio of a variable's shelter. */
    double ratio(int variable) {
        int level = levelOf(variable);
        return ward.ratio(shelters[level], sets.get(level).persons(variable - firstVariables[level]));
    }

    /** Each district's shelter, from the variables on one path. */
    int[] planOf(int[] variables) {
        int[] shelterOf = new int[ward.districts()];
        for (int variable : variables) {
            int level = levelOf(variable);
            sets.get(level)
                    .districtsIn(variable - firstVariables[level])
                    .forEach(district -> shelterOf[district] = shelters[level]);
        }
        return shelterOf;
    }

    private int levelOf(int variable) {
        int found = Arrays.binarySearch(firstVariables, variable);
        return found >= 0 ? found : -found - 2;
    }
}

package org.hinan.restoration.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.restoration.genetic.Chromosome;
import org.hinan.restoration.genetic.MemeticSearch;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.WorkList;

/**
 * The default method. It starts from the two rules of thumb and from {@link PathGreedy}, so it is never worse than they are. A
 * memetic search then improves the order of the sites that matter, and after that their crews too. Last, on a small problem,
 * {@link BranchAndBound} tries for a proof.
 */
public final class BestSearch {
    /** Beyond so many sites that matter, a proof is tried only on request. */
    private static final int MOST_SITES_TO_PROVE = 20;

    /** About ten seconds. */
    private static final long STEPS_TO_PROVE = 20_000_000;

    private static final double[] HASTES = {0.5, 1, 2};
    private static final double ORDER_SHARE = 0.5;
    private static final int EVALUATIONS_PER_SITE_SQUARED = 400;
    private static final int LEAST_EVALUATIONS = 2_000;

    /** The default budget is held to about this many steps, which is some tens of seconds. */
    private static final double MOST_STEPS = 3e10;

    private final Incumbent incumbent;
    private final RestorationModel model;
    private final int[] sites;

    /** How hard to try for a proof. */
    public enum Proof {
        NONE,
        IF_QUICK,
        UNTIL_DEADLINE
    }

    public BestSearch(Incumbent incumbent) {
        this.incumbent = incumbent;
        model = incumbent.model();
        sites = IntStream.of(model.openSites()).filter(model::matters).toArray();
    }

    /** The default budget. It depends on the problem's size alone, so that a seed repeats. */
    public int defaultBudget() {
        double keys = model.problem().demand().count() + 2.0 * sites.length;
        double stepsPerEvaluation = keys * (keys + 20.0 * sites.length);
        double wanted = (double) EVALUATIONS_PER_SITE_SQUARED * sites.length * sites.length;
        return (int) Math.max(LEAST_EVALUATIONS, Math.min(Math.min(wanted, 300_000), MOST_STEPS / stepsPerEvaluation));
    }

    /** Searches from the usual starts, and returns whether the incumbent is then proved best. */
    public boolean run(int budget, Proof proof, long seed, Deadline deadline, Progress progress) {
        List<WorkList> starts = new ArrayList<>();
        Stream.of(RuleOfThumb.values())
                .forEach(rule -> starts.add(rule.list(model, progress).only(model::matters)));
        PathGreedy greedy = new PathGreedy(model, sites);
        DoubleStream.of(HASTES)
                .takeWhile(haste -> !deadline.passed())
                .forEach(haste -> starts.add(WorkList.forAnyCrew(greedy.order(haste, progress))));
        boolean proves =
                proof == Proof.UNTIL_DEADLINE || (proof == Proof.IF_QUICK && sites.length <= MOST_SITES_TO_PROVE);
        double share = proves ? 0.5 : 1;
        improve(starts, budget, seed, deadline.part(share), progress.part(0, share));
        long steps = proof == Proof.UNTIL_DEADLINE ? Long.MAX_VALUE : STEPS_TO_PROVE;
        return proves && BranchAndBound.prove(incumbent, steps, deadline, progress.part(share, 1));
    }

    /** Searches from some lists of the sites that matter. */
    void improve(List<WorkList> starts, int budget, long seed, Deadline deadline, Progress progress) {
        starts.forEach(incumbent::score);
        if (sites.length == 0) {
            return;
        }
        double share = model.crewCount() == 1 ? 1 : ORDER_SHARE;
        int orderBudget = (int) (share * budget);
        List<Chromosome> orders = starts.stream()
                .map(list -> new Chromosome(new int[sites.length], orderOf(list)))
                .toList();
        MemeticSearch.run(
                incumbent.orderAlone(sites),
                orders,
                Math.max(1, orderBudget),
                seed,
                deadline.part(share),
                progress.part(0, share));
        if (budget > incumbent.evaluations() && share < 1) {
            Chromosome best = new Chromosome(incumbent.list().crews(), orderOf(incumbent.list()));
            MemeticSearch.run(
                    incumbent.withCrews(sites),
                    List.of(best),
                    budget - incumbent.evaluations(),
                    seed + 1,
                    deadline,
                    progress.part(share, 1));
        }
    }

    private int[] orderOf(WorkList list) {
        return IntStream.of(list.sites())
                .map(site -> Arrays.binarySearch(sites, site))
                .toArray();
    }
}

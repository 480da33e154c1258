package org.hinan.restoration.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * A genetic algorithm in which a local search improves every chromosome. The population is small, and each child takes the
 * place of the worst if it is better and new. On a large problem the whole budget goes into improving the best start.
 */
public final class MemeticSearch {
    private static final int POPULATION = 10;

    /** A local search ends after so many tries for each site have brought nothing. */
    private static final int PATIENCE_PER_SITE = 25;

    private static final int MUTATIONS = 2;

    /** After so many children in a row that beat nobody, all but the best give way to random chromosomes. */
    private static final int STALE_CHILDREN = 30;

    private static final double ROUNDING = 1e-12;

    private final SearchSpace space;
    private final int budget;
    private final SplittableRandom random;
    private final Moves moves;
    private final Deadline deadline;
    private final Progress progress;
    private final List<Scored> population = new ArrayList<>();
    private int evaluations;

    private MemeticSearch(SearchSpace space, int budget, long seed, Deadline deadline, Progress progress) {
        this.space = space;
        this.budget = budget;
        this.deadline = deadline;
        this.progress = progress;
        random = new SplittableRandom(seed);
        moves = new Moves(space.crewCount(), random);
    }

    /** Searches until the budget is spent or the deadline passes. Every start is scored, and there must be a site. */
    public static Scored run(
            SearchSpace space, List<Chromosome> starts, int budget, long seed, Deadline deadline, Progress progress) {
        return new MemeticSearch(space, budget, seed, deadline, progress).evolve(starts);
    }

    private Scored evolve(List<Chromosome> starts) {
        starts.stream().map(this::evaluate).sorted(Scored.BEST_FIRST).toList().forEach(start -> admit(improve(start)));
        int stale = 0;
        int born = population.size();
        while (population.isEmpty() || mayGoOn()) {
            Chromosome child = born++ < POPULATION ? Chromosome.random(space, random) : breed();
            stale = admit(improve(evaluate(child))) ? 0 : stale + 1;
            if (stale == STALE_CHILDREN) {
                population.subList(1, population.size()).clear();
                born = 1;
                stale = 0;
            }
        }
        return population.get(0);
    }

    private Chromosome breed() {
        Chromosome mother = population.get(random.nextInt(population.size())).chromosome();
        Chromosome father = population.get(random.nextInt(population.size())).chromosome();
        Chromosome child = mother.crossedWith(father, Crossover.TWO_POINT.swappedPositions(space.siteCount(), random));
        for (int mutation = 0; mutation < MUTATIONS; mutation++) {
            child = child.mutated(space.crewCount(), random);
        }
        return child;
    }

    /** It also takes moves that change nothing, since many orders give one schedule and the way on may start from any. */
    private Scored improve(Scored start) {
        Scored present = start;
        int failures = 0;
        while (failures < PATIENCE_PER_SITE * space.siteCount() && mayGoOn()) {
            Scored tried = evaluate(moves.near(present.chromosome()));
            failures = tried.objective() < present.objective() * (1 - ROUNDING) ? 0 : failures + 1;
            if (tried.objective() <= present.objective() * (1 + ROUNDING)) {
                present = tried;
            }
        }
        return present;
    }

    private boolean admit(Scored child) {
        if (population.stream()
                .anyMatch(member -> Math.abs(member.objective() - child.objective()) <= 1e-9 * child.objective())) {
            return false;
        }
        population.add(child);
        population.sort(Scored.BEST_FIRST);
        return population.size() <= POPULATION || !population.remove(POPULATION).equals(child);
    }

    private Scored evaluate(Chromosome chromosome) {
        progress.report((double) evaluations++ / budget);
        return new Scored(chromosome, space.objective().applyAsDouble(chromosome));
    }

    private boolean mayGoOn() {
        return evaluations < budget && !deadline.passed();
    }
}

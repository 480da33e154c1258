package org.hinan.restoration.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * Shares sites among crews and orders them, by the genetic algorithm of Arimura and others.
 *
 * <p>Parents are drawn by {@link Roulette}, crossed on the shorter side of a cut, and sometimes mutated. The best
 * chromosome always survives. A child that equals a parent is not evaluated again, so a run takes fewer than
 * population × (generations + 1) evaluations. Nothing proves the answer optimal.
 */
public final class GeneticSearch {

    private final SearchSpace space;
    private final GeneticSettings settings;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final Progress progress;
    private final int budget;
    private final List<Generation> history = new ArrayList<>();
    private int evaluations;

    /**
     * A run.
     *
     * @param evaluations how many times the objective was computed
     * @param history every generation, beginning with the random one
     */
    public record Evolution(Scored best, int evaluations, List<Generation> history) {}

    private GeneticSearch(
            SearchSpace space, GeneticSettings settings, long seed, Deadline deadline, Progress progress) {
        this.space = space;
        this.settings = settings;
        this.deadline = deadline;
        this.progress = progress;
        random = new SplittableRandom(seed);
        budget = settings.evaluations().orElse(Integer.MAX_VALUE);
    }

    /**
     * Evolves until the last generation, the end of the budget or the deadline, and evaluates at least one chromosome.
     * The same seed gives the same result, unless the deadline cuts the run short.
     */
    public static Evolution run(
            SearchSpace space, GeneticSettings settings, long seed, Deadline deadline, Progress progress) {
        return new GeneticSearch(space, settings, seed, deadline, progress).evolve();
    }

    private Evolution evolve() {
        List<Scored> population = new ArrayList<>();
        do {
            population.add(evaluate(Chromosome.random(space, random)));
        } while (hasRoom(population));
        record(population);
        while (history.size() <= settings.generations() && mayGoOn()) {
            population = nextGeneration(population);
            record(population);
            reportProgress();
        }
        Scored best = bestOf(population);
        return new Evolution(best, evaluations, history);
    }

    private void record(List<Scored> population) {
        double mean =
                population.stream().mapToDouble(Scored::objective).average().orElseThrow();
        history.add(
                new Generation(history.size(), evaluations, bestOf(population).objective(), mean));
    }

    private List<Scored> nextGeneration(List<Scored> population) {
        double[] objectives = population.stream().mapToDouble(Scored::objective).toArray();
        int[] parents = Roulette.draw(Roulette.fitness(objectives, settings.scaling()), population.size(), random);
        List<Scored> next = new ArrayList<>(List.of(bestOf(population)));
        for (int pair = 0; hasRoom(next); pair += 2) {
            Scored mother = population.get(parents[pair]);
            Scored father = population.get(parents[pair + 1]);
            boolean[] swapped = random.nextDouble() < settings.crossoverRate()
                    ? settings.crossover().swappedPositions(space.siteCount(), random)
                    : new boolean[space.siteCount()];
            next.add(child(mother, father, swapped));
            if (hasRoom(next)) {
                next.add(child(father, mother, swapped));
            }
        }
        return next;
    }

    private Scored child(Scored parent, Scored mate, boolean[] swapped) {
        Chromosome child = parent.chromosome().crossedWith(mate.chromosome(), swapped);
        if (random.nextDouble() < settings.mutationRate()) {
            child = child.mutated(space.crewCount(), random);
        }
        if (child.equals(parent.chromosome())) {
            return parent;
        }
        return child.equals(mate.chromosome()) ? mate : evaluate(child);
    }

    private Scored evaluate(Chromosome chromosome) {
        reportProgress();
        evaluations++;
        return new Scored(chromosome, space.objective().applyAsDouble(chromosome));
    }

    private void reportProgress() {
        progress.report(Math.max(history.size() / (settings.generations() + 1.0), (double) evaluations / budget));
    }

    private boolean hasRoom(List<Scored> population) {
        return population.size() < settings.population() && mayGoOn();
    }

    private boolean mayGoOn() {
        return evaluations < budget && !deadline.passed();
    }

    private static Scored bestOf(List<Scored> population) {
        return population.stream().min(Scored.BEST_FIRST).orElseThrow();
    }
}

package org.hinan.shelter.swarm;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;

/**
 * The published particle swarm. A particle is a plan, and its score is a weighted sum of distance and deviation. Each update
 * redraws every district from the particle's best plan, the swarm's best, or a neighbour. Every plan met is offered to an
 * archive, which is the answer. It takes O(particles × updates × districts) steps.
 *
 * <p>As in the paper, neither limit nor the rule on crossing applies. A district only never takes a shelter that it cannot
 * reach, or that the planner has ruled out.
 */
public final class Swarm {
    public static final int PAPER_PARTICLES = 500;
    public static final int PAPER_UPDATES = 100;

    /** Plans times districts, for the particles and for the archive, which is thinned beyond it. */
    public static final int MAX_ENTRIES = 5_000_000;

    private static final double FROM_OWN_BEST = 0.2;
    private static final double FROM_SWARM_BEST = 0.2;

    /** A shelter at the district's very point would otherwise have an infinite weight. */
    private static final double NEAREST_METRES = 1;

    private final Ward ward;
    private final boolean[][] allowed;
    private final SplittableRandom random;
    private final Front archive = new Front();
    private double perMetre;
    private double perDeviation;

    public Swarm(Ward ward, Rules rules, long seed) {
        this.ward = ward;
        random = new SplittableRandom(seed);
        allowed = new boolean[ward.districts()][ward.shelters()];
        for (int district = 0; district < allowed.length; district++) {
            for (int shelter = 0; shelter < ward.shelters(); shelter++) {
                allowed[district][shelter] =
                        rules.permits(district, shelter) && ward.metres(district, shelter) < Double.POSITIVE_INFINITY;
            }
        }
    }

    /** The districts that may have no shelter at all. While there is one, the swarm cannot run. */
    public List<Integer> stranded() {
        return IntStream.range(0, allowed.length)
                .filter(district ->
                        IntStream.range(0, ward.shelters()).noneMatch(shelter -> allowed[district][shelter]))
                .boxed()
                .toList();
    }

    /** The archive after so many updates, or after fewer if the deadline passes. */
    public Front run(int particles, int updates, Deadline deadline, Progress progress) {
        Plan[] present = start(particles);
        perMetre = weightFor(Stream.of(present).mapToDouble(Plan::totalMetres));
        perDeviation = weightFor(Stream.of(present).mapToDouble(Plan::loadStdDev));
        Plan[] ownBest = present.clone();
        for (int update = 0; update < updates && !deadline.passed(); update++) {
            progress.report((double) update / updates);
            Plan swarmBest = Stream.of(ownBest)
                    .min(Comparator.comparingDouble(this::score))
                    .orElseThrow();
            for (int particle = 0; particle < particles; particle++) {
                Plan next = ward.score(
                        move(present[particle].shelterOf(), ownBest[particle].shelterOf(), swarmBest.shelterOf()));
                archive.offer(next);
                present[particle] = next;
                if (score(next) < score(ownBest[particle])) {
                    ownBest[particle] = next;
                }
            }
            archive.thinTo(MAX_ENTRIES / ward.districts());
        }
        return archive;
    }

    /** Each district draws a shelter with a chance in inverse proportion to its distance. */
    Plan[] start(int particles) {
        int[][] plans = new int[particles][ward.districts()];
        double[] upTo = new double[ward.shelters()];
        for (int district = 0; district < ward.districts(); district++) {
            double total = 0;
            for (int shelter = 0; shelter < upTo.length; shelter++) {
                total += allowed[district][shelter] ? 1 / Math.max(NEAREST_METRES, ward.metres(district, shelter)) : 0;
                upTo[shelter] = total;
            }
            for (int[] plan : plans) {
                double draw = random.nextDouble(total);
                while (upTo[plan[district]] <= draw) {
                    plan[district]++;
                }
            }
        }
        Plan[] scored = Stream.of(plans).map(ward::score).toArray(Plan[]::new);
        Stream.of(scored).forEach(archive::offer);
        return scored;
    }

    /** Makes a term's mean 1 at the start, so that the two are equal. */
    private static double weightFor(DoubleStream values) {
        double mean = values.average().orElseThrow();
        return mean > 0 ? 1 / mean : 1;
    }

    private double score(Plan plan) {
        return perMetre * plan.totalMetres() + perDeviation * plan.loadStdDev();
    }

    int[] move(int[] present, int[] ownBest, int[] swarmBest) {
        int[] next = new int[present.length];
        for (int district = 0; district < next.length; district++) {
            double draw = random.nextDouble();
            if (draw < FROM_OWN_BEST) {
                next[district] = ownBest[district];
            } else if (draw < FROM_OWN_BEST + FROM_SWARM_BEST) {
                next[district] = swarmBest[district];
            } else {
                int[] neighbours = ward.neighbours(district);
                int theirs = present[neighbours.length == 0 ? district : neighbours[random.nextInt(neighbours.length)]];
                next[district] = allowed[district][theirs] ? theirs : present[district];
            }
        }
        return next;
    }
}

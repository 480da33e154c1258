package org.hinan.shelter.enumeration;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Ward;

/**
 * A good front of valid plans, for a ward whose diagram is too large. It is a large neighbourhood search: take a plan from
 * the front, free the districts around a few shelters, find the exact front of that small part, and offer its plans.
 */
public final class FrontSearch {
    public static final int MAX_PLANS = 1_000;

    private static final int ROUNDS_PER_SHELTER = 600;
    private static final int IDLE_ROUNDS_PER_SHELTER = 100;
    private static final int MOST_SHELTERS = 8;
    private static final int MOST_FREE_DISTRICTS = 22;
    private static final int LEAST_FREE_DISTRICTS = 6;
    private static final long BYTES_PER_PART = 1 << 20;

    /** The share of the rounds given to each end of the front, which has the farthest to go. */
    private static final double END_SHARE = 0.1;

    private final Options options;
    private final Ward ward;
    private final int[][] sheltersOf;
    private final Random random;
    private final Front front;

    /** It falls when a part proves too large, and creeps back while parts are solved. */
    private double freeDistricts = LEAST_FREE_DISTRICTS;

    /** Improves a front that holds at least one valid plan. */
    public FrontSearch(Options options, Front front, Random random) {
        this.options = options;
        this.front = front;
        this.random = random;
        ward = options.ward();
        sheltersOf = IntStream.range(0, ward.districts())
                .mapToObj(options::sheltersOf)
                .toArray(int[][]::new);
    }

    /** Returns false if the deadline cut the search short. */
    public boolean run(Deadline deadline, Progress progress) {
        int size = Math.max(ward.shelters(), ward.districts() / 4);
        int rounds = ROUNDS_PER_SHELTER * size;
        int idle = 0;
        for (int round = 0; round < rounds && idle < IDLE_ROUNDS_PER_SHELTER * size; round++) {
            progress.report((double) round / rounds);
            if (deadline.passed()) {
                return false;
            }
            idle = improve(pick(), deadline) ? 0 : idle + 1;
            front.thinTo(MAX_PLANS);
        }
        return true;
    }

    private int[] pick() {
        List<Plan> plans = front.plans();
        double draw = random.nextDouble();
        if (draw < 2 * END_SHARE) {
            return plans.get(draw < END_SHARE ? 0 : plans.size() - 1).shelterOf();
        }
        return plans.get(random.nextInt(plans.size())).shelterOf();
    }

    private boolean improve(int[] plan, Deadline deadline) {
        BitSet cluster = cluster(plan);
        int[] shelters = cluster.stream().toArray();
        int[] districts = IntStream.range(0, plan.length)
                .filter(district -> cluster.get(plan[district]))
                .toArray();
        BitSet free = free(plan, districts, cluster);
        Options part = options.among(districts, shelters)
                .only((row, column) -> free.get(districts[row]) || plan[districts[row]] == shelters[column]);
        long[] loads = ward.loads(plan);
        double outsideRatios = IntStream.range(0, loads.length)
                .filter(shelter -> !cluster.get(shelter))
                .mapToDouble(shelter -> ward.ratio(shelter, loads[shelter]))
                .sum();
        boolean better = false;
        for (int[] solved : solve(part, outsideRatios, deadline)) {
            int[] whole = plan.clone();
            for (int row = 0; row < districts.length; row++) {
                whole[districts[row]] = shelters[solved[row]];
            }
            better |= front.offer(ward.score(whole));
        }
        return better;
    }

    private List<int[]> solve(Options part, double outsideRatios, Deadline deadline) {
        Allowance allowance = new Allowance(BYTES_PER_PART, deadline, Progress.NONE);
        try {
            List<int[]> plans =
                    ExactFront.ofPart(new PlanDiagram(part, allowance), outsideRatios, ward.shelters(), allowance);
            freeDistricts = Math.min(MOST_FREE_DISTRICTS, freeDistricts + 0.02);
            return plans;
        } catch (Allowance.Exceeded tooLarge) {
            freeDistricts = Math.max(LEAST_FREE_DISTRICTS, freeDistricts - 1);
            return List.of();
        }
    }

    /** A few shelters, each of which could take a district from one before it. */
    private BitSet cluster(int[] plan) {
        BitSet cluster = new BitSet();
        cluster.set(plan[random.nextInt(plan.length)]);
        int wanted = 2 + random.nextInt(MOST_SHELTERS - 1);
        for (int tries = 0; tries < 4 * wanted && cluster.cardinality() < wanted; tries++) {
            int[] inside = IntStream.range(0, plan.length)
                    .filter(district -> cluster.get(plan[district]))
                    .toArray();
            int district = inside[random.nextInt(inside.length)];
            int[] choices = sheltersOf[district];
            int one = choices[random.nextInt(choices.length)];
            int other = choices[random.nextInt(choices.length)];
            cluster.set(cluster.get(other) || ward.metres(district, one) < ward.metres(district, other) ? one : other);
        }
        return cluster;
    }

    /** The districts that may move. Those that a move would cost least come first, since they lie at the borders. */
    private BitSet free(int[] plan, int[] districts, BitSet cluster) {
        double[] keys = new double[plan.length];
        double noise = 3 * random.nextDouble();
        for (int district : districts) {
            double here = ward.metres(district, plan[district]);
            double elsewhere = IntStream.of(sheltersOf[district])
                    .filter(shelter -> shelter != plan[district] && cluster.get(shelter))
                    .mapToDouble(shelter -> ward.metres(district, shelter))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            keys[district] = (elsewhere - here) / (1 + elsewhere + here) + noise * random.nextDouble();
        }
        BitSet free = new BitSet();
        IntStream.of(districts)
                .filter(district -> Double.isFinite(keys[district]))
                .boxed()
                .sorted(Comparator.comparingDouble(district -> keys[district]))
                .limit((int) freeDistricts)
                .forEach(free::set);
        return free;
    }
}

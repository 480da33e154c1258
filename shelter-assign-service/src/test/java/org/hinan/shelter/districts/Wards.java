package org.hinan.shelter.districts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded wards, and the slow and obvious way to find their valid plans and their front. */
public final class Wards {
    private Wards() {}

    /** How the walks of a drawn ward cross its districts. */
    public enum Crossing {
        NONE,
        /** At random, so with cycles and with no regard to geometry. */
        TANGLED,
        /** Every walk ends in its shelter's district, and the first two shelters share one. */
        SHARED_DISTRICT
    }

    public static Ward draw(Random random, int districts, int shelters, Crossing crossing) {
        int[] hosts = random.ints(shelters, 0, districts).toArray();
        hosts[Math.min(1, shelters - 1)] = hosts[0];
        boolean coarse = random.nextBoolean();
        double[][] metres = new double[districts][shelters];
        int[][][] crosses = new int[districts][shelters][];
        for (int district = 0; district < districts; district++) {
            for (int shelter = 0; shelter < shelters; shelter++) {
                double drawn = coarse ? 100 * random.nextInt(10) : 1000 * random.nextDouble();
                metres[district][shelter] = random.nextInt(20) == 0 ? Double.POSITIVE_INFINITY : drawn;
                IntStream some = random.ints(crossing == Crossing.NONE ? 0 : random.nextInt(5) / 3, 0, districts);
                IntStream host =
                        crossing == Crossing.SHARED_DISTRICT ? IntStream.of(hosts[shelter]) : IntStream.empty();
                int own = district;
                crosses[district][shelter] = IntStream.concat(some, host)
                        .filter(other -> other != own)
                        .distinct()
                        .toArray();
            }
        }
        return new Ward(
                random.ints(districts, 0, coarse ? 4 : 300)
                        .map(drawn -> coarse ? 100 * drawn : drawn)
                        .toArray(),
                IntStream.range(0, districts)
                        .mapToObj(district -> new int[] {(district + 1) % districts})
                        .toArray(int[][]::new),
                random.ints(shelters, 1, 4).map(hundreds -> 100 * hundreds).toArray(),
                metres,
                crosses);
    }

    /** Limits that often bind, and now and then a pin and a forbidden pair. */
    public static Rules drawRules(Random random, Ward ward) {
        int last = ward.districts() - 1;
        return new Rules(
                600 + 100 * random.nextInt(6),
                1 + random.nextInt(16) / 2.0,
                random.nextInt(4) == 0 ? Map.of(0, random.nextInt(ward.shelters())) : Map.of(),
                random.nextInt(4) == 0 ? Map.of(last, Set.of(random.nextInt(ward.shelters()))) : Map.of());
    }

    public static Names names(Ward ward) {
        return new Names(
                IntStream.range(0, ward.districts())
                        .mapToObj(district -> "d" + district)
                        .toList(),
                IntStream.range(0, ward.shelters())
                        .mapToObj(shelter -> "s" + shelter)
                        .toList());
    }

    public static boolean isValid(Ward ward, Rules rules, int[] plan) {
        long[] loads = new long[ward.shelters()];
        for (int district = 0; district < plan.length; district++) {
            int shelter = plan[district];
            loads[shelter] += ward.population(district);
            if (Double.isInfinite(ward.metres(district, shelter))
                    || ward.metres(district, shelter) > rules.maxMetres()
                    || (double) loads[shelter] / ward.capacity(shelter) > rules.maxLoadRatio()
                    || (rules.pins().containsKey(district) && rules.pins().get(district) != shelter)
                    || rules.forbidden().getOrDefault(district, Set.of()).contains(shelter)) {
                return false;
            }
            for (int crossed : ward.crosses(district, shelter)) {
                if (plan[crossed] != shelter) {
                    return false;
                }
            }
        }
        return true;
    }

    public static Stream<int[]> everyPlan(Ward ward) {
        return IntStream.range(0, (int) Math.pow(ward.shelters(), ward.districts()))
                .mapToObj(number -> {
                    int[] plan = new int[ward.districts()];
                    int left = number;
                    for (int district = 0; district < plan.length; district++) {
                        plan[district] = left % ward.shelters();
                        left /= ward.shelters();
                    }
                    return plan;
                });
    }

    public static List<int[]> validPlans(Ward ward, Rules rules) {
        return everyPlan(ward).filter(plan -> isValid(ward, rules, plan)).toList();
    }

    /** Distance and deviation, from the mean of the squares. */
    public static double[] scores(Ward ward, int[] plan) {
        double[] ratios = new double[ward.shelters()];
        double metres = 0;
        for (int district = 0; district < plan.length; district++) {
            metres += ward.metres(district, plan[district]);
            ratios[plan[district]] += (double) ward.population(district) / ward.capacity(plan[district]);
        }
        double mean = DoubleStream.of(ratios).average().orElseThrow();
        return new double[] {
            metres,
            Math.sqrt(DoubleStream.of(ratios)
                    .map(ratio -> Math.pow(ratio - mean, 2))
                    .average()
                    .orElseThrow())
        };
    }

    public static List<double[]> frontOf(Ward ward, List<int[]> plans) {
        List<double[]> front = new ArrayList<>();
        plans.stream()
                .map(plan -> scores(ward, plan))
                .sorted(Comparator.<double[]>comparingDouble(score -> score[0]).thenComparingDouble(score -> score[1]))
                .forEach(score -> {
                    if (front.isEmpty() || score[1] < front.get(front.size() - 1)[1] - 1e-10) {
                        front.add(score);
                    }
                });
        return front;
    }
}

package org.hinan.bench.districts;

import java.util.List;
import java.util.stream.IntStream;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Ward;

/** The least that scoring plans one by one could cost: they are listed already, lie in the cache, and nothing is allocated. */
final class ScoringLoop {
    private final int shelters;
    private final int[] populations;
    private final double[] metres;
    private final double[] perPerson;
    private final int[][] plans;
    private final int[] loads;

    ScoringLoop(Ward ward, List<Plan> some) {
        shelters = ward.shelters();
        populations = IntStream.range(0, ward.districts()).map(ward::population).toArray();
        metres = IntStream.range(0, ward.districts() * shelters)
                .mapToDouble(pair -> ward.metres(pair / shelters, pair % shelters))
                .toArray();
        perPerson = IntStream.range(0, shelters)
                .mapToDouble(shelter -> 1.0 / ward.capacity(shelter))
                .toArray();
        plans = some.stream().map(Plan::shelterOf).toArray(int[][]::new);
        loads = new int[shelters];
    }

    /** Scores every plan so many times, and returns the mean of distance plus variance, so that no work can be left out. */
    double run(int times) {
        double all = 0;
        for (int time = 0; time < times; time++) {
            for (int[] plan : plans) {
                all += score(plan);
            }
        }
        return all / times / plans.length;
    }

    private double score(int[] plan) {
        double total = 0;
        for (int district = 0; district < plan.length; district++) {
            total += metres[district * shelters + plan[district]];
            loads[plan[district]] += populations[district];
        }
        double sum = 0;
        double squares = 0;
        for (int shelter = 0; shelter < shelters; shelter++) {
            double ratio = loads[shelter] * perPerson[shelter];
            loads[shelter] = 0;
            sum += ratio;
            squares += ratio * ratio;
        }
        return total + (squares - sum * sum / shelters) / shelters;
    }
}

package org.hinan.shelter.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.shelter.seating.SeatingMethod;
import org.hinan.shelter.seating.SeatingProblem;
import org.jspecify.annotations.Nullable;

/**
 * A table of times to assign from.
 *
 * @param times seconds, with a row for each party and a column for each shelter; null where it cannot get there
 * @param capacities persons, for each shelter
 * @param sizes persons, for each party; 1 each by default
 * @param method optimal by default
 * @param timeLimit seconds for the search; 120 by default
 */
record SeatingRequest(
        List<List<@Nullable Double>> times,
        List<Integer> capacities,
        @Nullable List<Integer> sizes,
        @Nullable SeatingMethod method,
        @Nullable Double timeLimit) {

    SeatingRequest {
        Check.size("times", times, 1, 1_000_000);
        Check.size("capacities", capacities, 1, 1_000);
        Check.positive("timeLimit", timeLimit, 3_600);
        for (int shelter = 0; shelter < capacities.size(); shelter++) {
            Check.range("capacities[" + shelter + "]", capacities.get(shelter), 0, 1e9);
        }
        if (sizes != null && sizes.size() != times.size()) {
            throw new BadInputException("'sizes' has %d entries and 'times' has %d rows. Give one size for each row."
                    .formatted(sizes.size(), times.size()));
        }
        for (int party = 0; party < times.size(); party++) {
            List<@Nullable Double> row = times.get(party);
            if (row.size() != capacities.size()) {
                throw new BadInputException(
                        "'times[%d]' has %d entries and 'capacities' has %d. Give one time, or null, for each shelter."
                                .formatted(party, row.size(), capacities.size()));
            }
            String field = "times[" + party + "]";
            row.forEach(seconds -> Check.range(field, seconds, 0, 1e7));
            Check.range("sizes[" + party + "]", sizes == null ? null : sizes.get(party), 1, 1e6);
        }
    }

    SeatingProblem toProblem() {
        float[][] seconds = new float[capacities.size()][times.size()];
        for (int party = 0; party < times.size(); party++) {
            for (int shelter = 0; shelter < seconds.length; shelter++) {
                Double time = times.get(party).get(shelter);
                seconds[shelter][party] = time == null ? Float.POSITIVE_INFINITY : Math.abs(time.floatValue());
            }
        }
        int[] partySizes = IntStream.range(0, times.size())
                .map(party -> sizes == null ? 1 : sizes.get(party))
                .toArray();
        return new SeatingProblem(
                seconds,
                partySizes,
                capacities.stream().mapToInt(Integer::intValue).toArray());
    }
}

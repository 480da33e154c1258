package org.hinan.shelter.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.platform.json.Round;
import org.hinan.shelter.crowd.Outcome;

/**
 * A point on the completion curve.
 *
 * @param time seconds
 * @param share of everyone, stranded or not, that is in a shelter by then
 */
record ArrivalShare(int time, double share) {

    private static final int MOST_STEPS = 200;
    private static final int[] STEP_SECONDS = {1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1_200};

    /** From the start to the last arrival, in round steps. */
    static List<ArrivalShare> curveOf(Outcome outcome) {
        double longest = outcome.maxSeconds();
        int step = Arrays.stream(STEP_SECONDS)
                .filter(seconds -> longest <= seconds * MOST_STEPS)
                .findFirst()
                .orElse(STEP_SECONDS[STEP_SECONDS.length - 1]);
        double[] shares = outcome.curve(step);
        return IntStream.range(0, shares.length)
                .mapToObj(point -> new ArrivalShare(point * step, Round.fine(shares[point])))
                .toList();
    }
}

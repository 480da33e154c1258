package org.hinan.shelter.seating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hinan.network.task.Progress;
import org.junit.jupiter.api.Test;

class GreedySeatingTest {

    @Test
    void givesSeventyFiveOnThePapersTable() {
        // The paper's rows are people, and ours are shelters.
        float[][] seconds = {{40, 30, 25, 20}, {10, 15, 20, 25}, {20, 15, 40, 10}};

        int[] shelterOf = GreedySeating.solve(
                new SeatingProblem(seconds, new int[] {1, 1, 1, 1}, new int[] {2, 1, 1}), Progress.NONE);

        assertThat(shelterOf).containsExactly(1, 0, 0, 2);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(party -> seconds[shelterOf[party]][party])
                        .sum())
                .isEqualTo(75);
    }

    @Test
    void agreesWithScanningTheWholeTableEachTime() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            float[][] seconds = new float[1 + random.nextInt(5)][1 + random.nextInt(25)];
            for (float[] shelter : seconds) {
                for (int party = 0; party < shelter.length; party++) {
                    shelter[party] = random.nextInt(6) == 0 ? Float.POSITIVE_INFINITY : random.nextInt(12);
                }
            }
            SeatingProblem problem = new SeatingProblem(
                    seconds,
                    random.ints(seconds[0].length, 1, 5).toArray(),
                    random.ints(seconds.length, 0, 20).toArray());

            assertThat(GreedySeating.solve(problem, Progress.NONE))
                    .as("seed %d", seed)
                    .isEqualTo(slowGreedy(problem));
        }
    }

    private static int[] slowGreedy(SeatingProblem problem) {
        int[] room = problem.capacities().clone();
        int[] shelterOf = new int[problem.parties()];
        Arrays.fill(shelterOf, SeatingProblem.UNSEATED);
        while (true) {
            int[] best = null;
            float least = Float.POSITIVE_INFINITY;
            for (int party = 0; party < shelterOf.length; party++) {
                for (int shelter = 0; shelter < room.length && shelterOf[party] == SeatingProblem.UNSEATED; shelter++) {
                    if (room[shelter] >= problem.sizes()[party] && problem.seconds(party, shelter) < least) {
                        least = problem.seconds(party, shelter);
                        best = new int[] {party, shelter};
                    }
                }
            }
            if (best == null) {
                return shelterOf;
            }
            shelterOf[best[0]] = best[1];
            room[best[1]] -= problem.sizes()[best[0]];
        }
    }
}

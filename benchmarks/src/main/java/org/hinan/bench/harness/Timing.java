package org.hinan.bench.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One side of a comparison: a task, and the time that each of its cases took. */
public final class Timing {

    private final Clock clock;
    private final Task task;
    private double[] seconds = new double[0];

    /** Works one case, and keeps its answer where it can be checked afterwards. */
    @FunctionalInterface
    public interface Task {
        void run(int index) throws Exception;
    }

    public Timing(Clock clock, Task task) {
        this.clock = clock;
        this.task = task;
    }

    /**
     * Times every side on the same cases. The sides take turns, a few cases at a time, so that load on the machine hits
     * them alike, and a different side opens each round. A second call forgets the first, which thus serves to warm up.
     */
    public static void interleave(List<Timing> sides, int cases, int casesPerTurn) throws Exception {
        sides.forEach(side -> side.seconds = new double[cases]);
        List<Timing> order = new ArrayList<>(sides);
        for (int first = 0; first < cases; first += casesPerTurn) {
            for (Timing side : order) {
                side.time(first, Math.min(cases, first + casesPerTurn));
            }
            Collections.rotate(order, 1);
        }
    }

    private void time(int first, int end) throws Exception {
        for (int index = first; index < end; index++) {
            long start = clock.nanos().getAsLong();
            task.run(index);
            seconds[index] = (clock.nanos().getAsLong() - start) / 1e9;
        }
    }

    public Elapsed median() {
        return percentile(50);
    }

    public Elapsed percentile(int percent) {
        return new Elapsed(Statistics.percentile(seconds, percent), clock);
    }
}

package org.hinan.shelter.seating;

import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/** A way to choose shelters from a table of times. */
public enum SeatingMethod {
    GREEDY,
    OPTIMAL,
    FAIR;

    /** When the deadline passes, the answer is the best found by then, and is not {@code optimal}. */
    public Seating solve(SeatingProblem problem, Deadline deadline, Progress progress) {
        Seating greedy =
                Seating.of(problem, GreedySeating.solve(problem, this == GREEDY ? progress : progress.part(0, 0.1)));
        return switch (this) {
            case GREEDY -> greedy;
            case OPTIMAL -> OptimalSeating.solve(problem, greedy, deadline, progress.part(0.1, 1));
            case FAIR -> FairSeating.solve(problem, greedy, deadline, progress.part(0.1, 1));
        };
    }
}

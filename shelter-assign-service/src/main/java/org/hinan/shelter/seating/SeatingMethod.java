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
        return switch (this) {
            case GREEDY -> Seating.of(problem, GreedySeating.solve(problem, progress));
            case OPTIMAL -> OptimalSeating.solve(problem, deadline, progress);
            case FAIR -> FairSeating.solve(problem, deadline, progress);
        };
    }
}

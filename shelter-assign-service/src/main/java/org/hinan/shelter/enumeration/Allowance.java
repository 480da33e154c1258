package org.hinan.shelter.enumeration;

import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/** The memory and the time that an exact method may use. Whatever grows with the input is paid for before it is made. */
public final class Allowance {
    /** With more valid sets than this the diagram seldom fits, and it is better to know that at once. */
    private static final int MAX_SETS = 1_000_000;

    private static final int STEPS_BETWEEN_CHECKS = 1 << 14;

    private final Deadline deadline;
    private final Progress progress;
    private final long bytes;
    private long bytesLeft;
    private int sets;
    private long stepsToCheck;

    /** The method would need more than it was allowed. The message says of what, in words that can follow "it needed". */
    public static final class Exceeded extends RuntimeException {
        Exceeded(String need) {
            super(need, null, false, false);
        }
    }

    /** Reports no share to {@code progress}, since none is known, but hears of a cancellation through it. */
    public Allowance(long bytes, Deadline deadline, Progress progress) {
        this.bytes = bytes;
        bytesLeft = bytes;
        this.deadline = deadline;
        this.progress = progress;
    }

    void take(long more) {
        bytesLeft -= more;
        if (bytesLeft < 0) {
            throw new Exceeded("more than " + (bytes >> 20) + " MiB of memory");
        }
    }

    void takeSet(long more) {
        take(more);
        if (++sets > MAX_SETS) {
            throw new Exceeded("more than " + MAX_SETS + " valid sets of districts");
        }
    }

    void giveBack(long freed) {
        bytesLeft += freed;
    }

    /** Counts steps of a few nanoseconds each, and now and then looks at the clock. */
    void work(long steps) {
        stepsToCheck -= steps;
        if (stepsToCheck < 0) {
            stepsToCheck = STEPS_BETWEEN_CHECKS;
            progress.report(0);
            if (deadline.passed()) {
                throw new Exceeded("more than its share of the time limit");
            }
        }
    }
}

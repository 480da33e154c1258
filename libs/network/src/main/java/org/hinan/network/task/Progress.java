package org.hinan.network.task;

import java.util.concurrent.CancellationException;

/** Hears how far a long computation has come. Reporting is cheap, and is also how the computation is cancelled. */
@FunctionalInterface
public interface Progress {

    /** For callers that neither watch nor cancel. */
    Progress NONE = share -> {};

    /**
     * Reports the share of the work that is done, from 0 to 1.
     *
     * @throws CancellationException when nobody wants the result any more; let it propagate
     */
    void report(double share);

    /** The progress of a step that covers the shares {@code from} to {@code to} of this work. */
    default Progress part(double from, double to) {
        return share -> report(from + share * (to - from));
    }
}

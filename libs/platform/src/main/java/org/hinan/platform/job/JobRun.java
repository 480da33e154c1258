package org.hinan.platform.job;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** One worker's attempt at a job, as its handler sees it. */
public final class JobRun implements Progress {

    private final JobStore.Claim claim;
    private final @Nullable Path upload;
    private final AtomicReference<@Nullable Object> toShow = new AtomicReference<>();
    private volatile double share;
    private volatile boolean stopped;

    JobRun(JobStore.Claim claim, @Nullable Path upload) {
        this.claim = claim;
        this.upload = upload;
    }

    /** The area of a job that was submitted for one. */
    public String area() {
        return requireNonNull(claim.area());
    }

    /** The scenario of a job that was submitted for one. */
    public String scenario() {
        return requireNonNull(claim.scenario());
    }

    /** The file of a job that was submitted with one. */
    public Path upload() {
        return requireNonNull(upload);
    }

    @Override
    public void report(double done) {
        if (stopped) {
            throw new CancellationException();
        }
        if (done > share) {
            share = Math.min(done, 1);
        }
    }

    /** Gives callers the best answer so far as the job's result. It stays there if the job is cancelled. */
    public void show(Object bestSoFar) {
        toShow.set(bestSoFar);
    }

    /** What was shown since this was last asked. */
    @Nullable
    Object takeShown() {
        return toShow.getAndSet(null);
    }

    JobStore.Claim claim() {
        return claim;
    }

    double share() {
        return share;
    }

    void stop() {
        stopped = true;
    }
}

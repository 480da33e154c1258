package org.hinan.platform.job;

/** Does the jobs of one kind. A job may be started again after a crash, but it completes once. */
public interface JobHandler<R, T> {

    JobKind<R, T> kind();

    /** Does the long part of the work, outside any transaction, and stores nothing. */
    Completion<T> run(R request, JobRun job);

    /**
     * The last step of a job, which stores what it made and gives its result. It shares a transaction with the job's
     * success, so that a job that fails or is cancelled leaves nothing behind.
     */
    @FunctionalInterface
    interface Completion<T> {
        T complete();
    }
}

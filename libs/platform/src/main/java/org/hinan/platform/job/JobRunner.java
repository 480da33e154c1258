package org.hinan.platform.job;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.hinan.network.task.Words;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.problem.Problems;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Takes one job from its claim to its end. */
@Component
class JobRunner {

    /** A job that has brought down this many workers would only bring down the next. */
    private static final int MAX_ATTEMPTS = 3;

    private final Map<String, JobHandler<?, ?>> handlers;
    private final JobStore store;
    private final UploadStore uploads;
    private final TransactionTemplate transaction;
    private final JsonMapper json;
    private final MeterRegistry meters;
    private final Set<JobRun> running = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    JobRunner(
            List<JobHandler<?, ?>> handlers,
            JobStore store,
            UploadStore uploads,
            TransactionTemplate transaction,
            JsonMapper json,
            MeterRegistry meters) {
        this.handlers = handlers.stream()
                .collect(Collectors.toMap(handler -> handler.kind().name(), handler -> handler));
        this.store = store;
        this.uploads = uploads;
        this.transaction = transaction;
        this.json = json;
        this.meters = meters;
        meters.gauge("hinan.jobs.running", running, Set::size);
    }

    Set<Queue> queues() {
        return handlers.values().stream().map(handler -> handler.kind().queue()).collect(Collectors.toSet());
    }

    /** Runs a job if it is still wanted. Returns false if it was put back and must be run again. */
    boolean run(String id) {
        if (stopping) {
            return false;
        }
        Optional<JobStore.Claim> claim = store.claim(id);
        if (claim.isPresent()) {
            Timer.Sample timer = Timer.start(meters);
            Job.Status status = attempt(claim.get());
            if (status == Job.Status.QUEUED) {
                return false;
            }
            timer.stop(meters.timer("hinan.jobs", "kind", claim.get().kind(), "status", Words.of(status)));
        }
        uploads.drop(id);
        return true;
    }

    private Job.Status attempt(JobStore.Claim claim) {
        try {
            if (claim.attempt() > MAX_ATTEMPTS) {
                throw new ApiException(
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "%d workers died while running this job. It may need more memory than they have."
                                .formatted(MAX_ATTEMPTS));
            }
            perform(requireNonNull(handlers.get(claim.kind()), claim.kind()), claim);
            return Job.Status.SUCCEEDED;
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
            if (stopping || Problems.isDatabaseOutage(failure)) {
                store.release(claim);
                return Job.Status.QUEUED;
            }
            if (failure instanceof CancellationException) {
                return Job.Status.CANCELLED;
            }
            store.fail(claim, Problems.of(failure));
            return Job.Status.FAILED;
        }
    }

    private <R, T> void perform(JobHandler<R, T> handler, JobStore.Claim claim) throws IOException {
        Path upload = uploads.restore(claim.id());
        JobRun run = new JobRun(claim, upload);
        running.add(run);
        try {
            JobHandler.Completion<T> completion =
                    handler.run(json.readValue(claim.request(), handler.kind().request()), run);
            transaction.executeWithoutResult(status -> {
                if (!store.succeed(claim, completion.complete())) {
                    throw new CancellationException();
                }
            });
        } finally {
            running.remove(run);
            if (upload != null) {
                Files.deleteIfExists(upload);
            }
        }
    }

    /** Stores the progress of each running job, and stops those that are no longer wanted. */
    void tick() {
        for (JobRun run : running) {
            Object bestSoFar = run.takeShown();
            if (bestSoFar != null) {
                store.show(run.claim(), bestSoFar);
            }
            if (!store.renew(run.claim(), run.share())) {
                run.stop();
            }
        }
    }

    /** Hands every running job back, for another replica or the next start. */
    void stopAll() {
        stopping = true;
        running.forEach(JobRun::stop);
    }
}

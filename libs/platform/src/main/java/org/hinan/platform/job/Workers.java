package org.hinan.platform.job;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.hinan.platform.store.Timestamps;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/**
 * A db-scheduler for the queue of each service in this process. It sees to it that one worker has a job at a time, and
 * that the job of a worker that stops sending heartbeats goes to another.
 */
@Component
class Workers implements SmartLifecycle {

    /** How long a job is kept after it ends. */
    static final Duration KEPT = Duration.ofDays(7);

    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final Duration RETRY = Duration.ofSeconds(2);

    private final JobRunner runner;
    private final JobStore store;
    private final Task<Void> task;
    private final Map<Queue, Scheduler> schedulers = new EnumMap<>(Queue.class);
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean started;

    Workers(JobRunner runner, JobStore store, DataSource dataSource, @Value("${hinan.job-workers}") int threads) {
        this.runner = runner;
        this.store = store;
        task = Tasks.custom("job", Void.class)
                .onDeadExecutionRevive()
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, context) -> runner.run(instance.getId())
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (complete, execution) ->
                                execution.reschedule(complete, Instant.now().plus(RETRY)));
        for (Queue queue : runner.queues()) {
            // Through the proxy, a job and its place in the queue are stored in one transaction.
            schedulers.put(
                    queue,
                    Scheduler.create(new TransactionAwareDataSourceProxy(dataSource), task)
                            .tableName(queue.table())
                            .threads(threads)
                            .pollingInterval(Duration.ofSeconds(1))
                            .heartbeatInterval(HEARTBEAT)
                            .shutdownMaxWait(Duration.ofSeconds(10))
                            .build());
        }
    }

    void enqueue(Queue queue, String job) {
        requireNonNull(schedulers.get(queue)).scheduleIfNotExists(task.instance(job), Timestamps.now());
    }

    /** Spares a job that was just committed the wait for the next poll. */
    void wake(Queue queue) {
        requireNonNull(schedulers.get(queue)).triggerCheckForDueExecutions();
    }

    @Override
    public void start() {
        schedulers.values().forEach(Scheduler::start);
        every(Duration.ofMillis(250), runner::tick);
        every(
                Duration.ofHours(1),
                () -> store.deleteFinishedBefore(Instant.now().minus(KEPT)));
        started = true;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The chore cannot fail, and it ends with the clock.
    private void every(Duration period, Runnable chore) {
        Runnable guarded = () -> {
            try {
                chore.run();
            } catch (RuntimeException failure) {
                LOG.warn("Job upkeep failed, and will be tried again: {}", failure.toString());
            }
        };
        clock.scheduleWithFixedDelay(guarded, 0, period.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void stop() {
        runner.stopAll();
        schedulers.values().forEach(Scheduler::stop);
        clock.shutdown();
        started = false;
    }

    @Override
    public boolean isRunning() {
        return started;
    }
}

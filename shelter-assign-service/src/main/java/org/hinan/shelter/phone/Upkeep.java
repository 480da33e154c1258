package org.hinan.shelter.phone;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.hinan.platform.problem.Redacted;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.guide.Editions;
import org.hinan.shelter.ledger.Evacuees;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** The chores that no request starts. Every replica runs them, and the ledger's lock keeps them apart. */
@Component
class Upkeep implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);
    private static final Duration SWEEP = Duration.ofSeconds(2);
    private static final Duration PURGE = Duration.ofMinutes(1);

    private final PhoneSettings settings;
    private final Evacuees evacuees;
    private final Editions editions;
    private final Redirects redirects;
    private final Purges purges;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean started;

    Upkeep(PhoneSettings settings, Evacuees evacuees, Editions editions, Redirects redirects, Purges purges) {
        this.settings = settings;
        this.evacuees = evacuees;
        this.editions = editions;
        this.redirects = redirects;
        this.purges = purges;
    }

    @Override
    public void start() {
        // Closures are written by another service, which tells nobody.
        every(SWEEP, () -> evacuees.areasWithHolds().forEach(area -> guarded(() -> redirects.sweep(area))));
        every(Collections.min(List.of(PURGE, settings.retention().dividedBy(4))), () -> {
            purges.before(Timestamps.now().minus(settings.retention()));
            editions.forgetOutdated();
        });
        started = true;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The chore cannot fail, and it ends with the clock.
    private void every(Duration period, Runnable chore) {
        clock.scheduleWithFixedDelay(() -> guarded(chore), 0, period.toMillis(), TimeUnit.MILLISECONDS);
    }

    private static void guarded(Runnable chore) {
        try {
            chore.run();
        } catch (RuntimeException failure) {
            LOG.warn("The upkeep of registrations failed, and will be tried again", Redacted.of(failure));
        }
    }

    @Override
    public void stop() {
        clock.shutdown();
        started = false;
    }

    @Override
    public boolean isRunning() {
        return started;
    }
}

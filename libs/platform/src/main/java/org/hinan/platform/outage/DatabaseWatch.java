package org.hinan.platform.outage;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.stereotype.Component;

/**
 * Shuts the pool while the database does not answer. It asks over a connection and a thread of its own, so that a busy
 * pool is never taken for an outage.
 */
@Component
public class DatabaseWatch implements MeterBinder, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(DatabaseWatch.class);

    private static final Duration PERIOD = Duration.ofMillis(500);

    /** The database is away once it has been silent this long on the old connection, and again on a new one. */
    private static final int SILENCE_SECONDS = 3;

    private final DatabasePool pool;
    private final Connections source;
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "database-watch"));

    private @Nullable Connection line;

    DatabaseWatch(DatabasePool pool, DataSourceProperties database) {
        this.pool = pool;
        String seconds = Integer.toString(SILENCE_SECONDS);
        source = DatabasePool.connect(database, Map.of("connectTimeout", seconds, "socketTimeout", seconds));
    }

    public boolean isUp() {
        return !pool.isShut();
    }

    @Override
    public void bindTo(MeterRegistry meters) {
        Gauge.builder("hinan.database.up", () -> isUp() ? 1 : 0).register(meters);
    }

    @EventListener(ApplicationStartedEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored") // A look cannot fail, and they end with the clock.
    void start() {
        clock.scheduleWithFixedDelay(this::look, 0, PERIOD.toMillis(), TimeUnit.MILLISECONDS);
    }

    private synchronized void look() {
        try {
            if (line == null || !line.isValid(SILENCE_SECONDS)) {
                hangUp();
                line = source.getConnection();
            }
            if (pool.isShut()) {
                pool.reopen();
                LOG.info("The database answers again");
            }
        } catch (SQLException | RuntimeException failure) {
            boolean onlyFull =
                    failure instanceof SQLException sql && Outage.TOO_MANY_CONNECTIONS.equals(sql.getSQLState());
            if (isUp() && !onlyFull) {
                LOG.error(
                        "The database is not answering. Writes are refused, and answers are stale: {}",
                        failure.toString());
                pool.shut();
            }
        }
    }

    private synchronized void hangUp() {
        JdbcUtils.closeConnection(line);
        line = null;
    }

    @Override
    public void close() {
        clock.shutdown();
        hangUp();
    }
}

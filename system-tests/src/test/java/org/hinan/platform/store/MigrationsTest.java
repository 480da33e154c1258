package org.hinan.platform.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.hinan.standalone.machine.Database;
import org.hinan.system.harness.Eventually;
import org.hinan.system.harness.Postgis;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class MigrationsTest {

    @Test
    void aServiceWaitsWhileAnotherIsWhereFlywayHoldsNoLock() throws Exception {
        Database database = Postgis.newDatabase();
        Pause pause = new Pause();
        ExecutorService services = Executors.newFixedThreadPool(2);
        try (HikariDataSource one = pool(database);
                HikariDataSource other = pool(database)) {
            JdbcClient sql = JdbcClient.create(other);
            Future<?> first = services.submit(() -> new Migrations().migrate(flyway(one, pause)));
            pause.reached.get(2, TimeUnit.MINUTES);
            Future<?> second = services.submit(() -> new Migrations().migrate(flyway(other)));
            Eventually.holds("the second service waits or ends", () -> second.isDone() || locks(sql, false) > 0);

            assertThat(second).as("the second service's migration").isNotDone();

            pause.over.complete(null);
            first.get(2, TimeUnit.MINUTES);
            second.get(2, TimeUnit.MINUTES);
            assertThat(flyway(other).info().applied()).isNotEmpty();
            assertThat(flyway(other).info().pending()).isEmpty();
            assertThat(locks(sql, true)).as("locks left on pooled connections").isZero();
        } finally {
            pause.over.complete(null);
            services.shutdownNow();
        }
    }

    private static int locks(JdbcClient sql, boolean granted) {
        return sql.sql("""
                        select count(*) from pg_locks join pg_database on pg_database.oid = database
                        where datname = current_database() and locktype = 'advisory' and granted = ?""").param(granted).query(Integer.class).single();
    }

    private static HikariDataSource pool(Database database) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(database.url());
        pool.setUsername(database.user());
        pool.setPassword(database.password());
        pool.setMinimumIdle(0);
        return pool;
    }

    private static Flyway flyway(HikariDataSource pool, Callback... callbacks) {
        return Flyway.configure()
                .dataSource(pool)
                .locations("classpath:db/common", "classpath:db/postgresql")
                .callbacks(callbacks)
                .load();
    }

    /** Holds a migration before Flyway has looked for its history table. */
    private static final class Pause extends BaseCallback {
        final CompletableFuture<Void> reached = new CompletableFuture<>();
        final CompletableFuture<Void> over = new CompletableFuture<>();

        @Override
        public boolean supports(Event event, Context context) {
            return event == Event.BEFORE_VALIDATE;
        }

        @Override
        public void handle(Event event, Context context) {
            reached.complete(null);
            over.join();
        }
    }
}

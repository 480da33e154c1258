package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Eventually;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Replica;
import org.hinan.system.harness.RunningSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Holds and positions that run out. The town is drawn in {@link Hamlet}. The two tests wait side by side. The class runs
 * in its turn, since its replica purges the positions of the whole split suite.
 */
class PhoneExpiryTest {
    private static final List<Double> A = Hamlet.node('A');
    private static final Map<String, String> SHORT_LIVED =
            Map.of("HINAN_HOLD", "4s", "HINAN_RETENTION", "25s", "HINAN_TRUSTED_PROXIES", "10.0.0.0/8");

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void theEmbeddedSuiteExpiresHoldsPurgesPositionsAndBelievesOnlyItsOwnProxies() throws Exception {
        try (RunningSuite suite =
                new RunningSuite(RunningSuite.dataWithNoSample(null), null, SHORT_LIVED).awaitReady()) {
            LiveHamlet town = LiveHamlet.of(suite.admin());
            IntStream.range(0, 5)
                    .forEach(phone ->
                            town.with("X-Forwarded-For", "203.0.113." + phone).register(A, 1));
            assertThat(town.rooms()).contains("east 0+2, 8 left");

            expiresAndPurges(LiveHamlet.of(suite.admin()));
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aReplicaOnPostgisExpiresHoldsAndPurgesPositions() throws Exception {
        try (Replica replica = new Replica(SHORT_LIVED)) {
            expiresAndPurges(LiveHamlet.of(Deployment.SPLIT.admin()).on(replica.port()));
        }
    }

    private static void expiresAndPurges(LiveHamlet town) throws InterruptedException {
        town.register(A, 1);
        LiveHamlet.Phone polling = town.register(Hamlet.node('E'), 2);
        LiveHamlet.Phone silent = town.register(Hamlet.node('E'), 4);

        Eventually.holds(
                "the silent phone's hold expires",
                () -> polling.poll() == 304 && town.rooms().contains("east 0+3, 7 left"));
        assertThat(Instant.parse(polling.now().path("expiresAt").asString()))
                .isAfter(Instant.parse(polling.first().path("expiresAt").asString()));
        assertThat(silent.now().path("held").asBoolean()).isTrue();

        String plan = town.plan(Map.of("people", "registered"));
        String seats = "/api/v1/assignments/" + plan + "/people";
        assertThat(town.admin().all(seats)).hasSize(3);

        Eventually.holds(
                "the positions are purged",
                () -> silent.poll() == 401 && town.admin().all(seats).isEmpty());
        assertThat(town.rooms()).contains("east 0+0, 10 left");
    }
}

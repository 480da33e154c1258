package org.hinan.system.deploy;

import org.hinan.system.harness.TakesEveryCore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Starts the five applications from the images' files and the manifests' variables, with two of the workers, and lends
 * them to each group of checks. Every check leaves the cluster whole.
 *
 * <p>Much of its time is spent waiting, so it starts first and runs beside the other tests. The lock keeps its own checks in turn.
 */
@Order(1)
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(TakesEveryCore.LOCK)
class ClusterTest {
    private static Cluster cluster;

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster();
        cluster.start(
                "risk-map-service",
                "route-ga-service",
                "shelter-assign-service",
                "restoration-service",
                "risk-map-worker",
                "shelter-assign-worker",
                "gateway");
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    /** First, since it needs a suite with no areas. */
    @Nested
    @Order(1)
    class AsDeployed extends DeployedChecks {
        AsDeployed() {
            super(cluster);
        }
    }

    @Nested
    @Order(2)
    class Monitored extends MonitoringChecks {
        Monitored() {
            super(cluster);
        }
    }

    @Nested
    @Order(3)
    class UnderFailure extends FailureChecks {
        UnderFailure() {
            super(cluster);
        }
    }
}

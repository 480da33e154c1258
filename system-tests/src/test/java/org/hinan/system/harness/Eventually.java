package org.hinan.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BooleanSupplier;
import org.hinan.network.task.Deadline;

/** Waits for what the suite does in its own time. */
public final class Eventually {
    private static final int PATIENCE_SECONDS = 240;

    private Eventually() {}

    public static void holds(String what, BooleanSupplier condition) throws InterruptedException {
        Deadline deadline = Deadline.inSeconds(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(deadline.passed()).as("gave up waiting until " + what).isFalse();
            Thread.sleep(200);
        }
    }
}

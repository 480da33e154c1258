package org.hinan.platform.job;

import org.hinan.network.task.Words;

/** Each service has a queue and workers of its own, so that one's long jobs never hold up another's. */
public enum Queue {
    RISK,
    ROUTE,
    SHELTER,
    RESTORATION;

    String table() {
        return Words.of(this) + "_queue";
    }
}

package org.hinan.platform.job;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;
import tools.jackson.databind.JsonNode;

/**
 * Long work, and how it stands.
 *
 * @param kind what it does
 * @param progress from 0 to 1
 * @param result the answer, once it has succeeded. A restoration that is running, or was cancelled, has its best schedule so far here
 * @param error a problem document, if it has failed
 */
public record Job<T>(
        String id,
        String kind,
        Status status,
        double progress,
        @Nullable T result,

        @Schema(implementation = ProblemDetail.class) @Nullable
        JsonNode error,

        Instant createdAt,
        @Nullable Instant finishedAt) {

    /** Where a job is in its life. */
    public enum Status {
        QUEUED,
        RUNNING,
        SUCCEEDED,
        FAILED,
        CANCELLED;

        boolean ended() {
            return this != QUEUED && this != RUNNING;
        }
    }
}

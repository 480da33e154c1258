package org.hinan.platform.problem;

import java.sql.SQLException;

/**
 * A failure with its types and stack traces, but none of its messages. Those can quote a request or a row, and with it
 * someone's position.
 */
public final class Redacted extends RuntimeException {
    private static final int MAX_CAUSES = 10;

    private Redacted(Throwable failure, int depth) {
        super(
                failure.getClass().getName()
                        + (failure instanceof SQLException sql ? ", SQL state " + sql.getSQLState() : ""),
                failure.getCause() == null || depth == MAX_CAUSES ? null : new Redacted(failure.getCause(), depth + 1));
        setStackTrace(failure.getStackTrace());
    }

    public static Redacted of(Throwable failure) {
        return new Redacted(failure, 0);
    }
}

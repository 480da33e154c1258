package org.hinan.platform.outage;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.CannotCreateTransactionException;

/** Tells a database that is away from one that refuses. Each layer above the driver wraps the same failure in its own way. */
public final class Outage {

    /** PostgreSQL's SQL state for a server that has no connection to spare. */
    static final String TOO_MANY_CONNECTIONS = "53300";

    /** A lost connection, a server that is stopping or starting, and one that is full. */
    private static final Pattern SQL_STATES = Pattern.compile("08...|57P0.|" + TOO_MANY_CONNECTIONS);

    private Outage() {}

    /** Whether the same work may well succeed a little later. */
    public static boolean caused(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream().anyMatch(Outage::shows);
    }

    /** Whether the watch has already logged this outage, which fails thousands of calls alike. */
    public static boolean isKnown(Throwable failure) {
        return ExceptionUtils.hasCause(failure, DatabasePool.ShutException.class);
    }

    private static boolean shows(Throwable failure) {
        return failure instanceof DataAccessResourceFailureException
                || failure instanceof TransientDataAccessException
                || failure instanceof CannotCreateTransactionException
                || failure instanceof SQLTransientConnectionException
                || failure instanceof SQLNonTransientConnectionException
                || (failure instanceof SQLException sql
                        && SQL_STATES
                                .matcher(requireNonNullElse(sql.getSQLState(), ""))
                                .matches())
                // The pool gives this, with no SQL state, to the rollback that follows a lost connection.
                || (failure instanceof SQLException && "Connection is closed".equals(failure.getMessage()));
    }
}

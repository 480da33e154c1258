package org.hinan.bench.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.LongSupplier;

/** A source of nanoseconds. CPU clocks leave out the time that other programs take. */
public record Clock(String name, LongSupplier nanos) {

    public static final Clock WALL = new Clock("wall", System::nanoTime);

    /** For work that stays on the calling thread. It leaves out the garbage collector's threads. */
    public static final Clock THREAD =
            new Clock("thread CPU", ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);

    /** For work on several cores. It includes the garbage collector and the compiler. */
    public static final Clock PROCESS = new Clock(
            "process CPU",
            () -> ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toNanos());

    /** The CPU time of the server process behind a connection, where Linux tells it, and otherwise the wall clock. */
    public static Clock ofServer(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select pg_backend_pid()")) {
            row.next();
            Path counters = Path.of("/proc", row.getString(1), "schedstat");
            boolean counted = Files.isReadable(counters) && firstNumber(counters) > 0;
            return counted ? new Clock("server CPU", () -> firstNumber(counters)) : WALL;
        }
    }

    private static long firstNumber(Path file) {
        try {
            String text = Files.readString(file);
            return Long.parseLong(text.substring(0, text.indexOf(' ')));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

package org.hinan.bench.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import org.hinan.formats.Extract;
import org.hinan.formats.TownFiles;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.PrivatePostgres;
import org.hinan.standalone.suite.Cleanup;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** Gives benchmarks their files and servers. A server starts when it is first wanted, and stops with the run. */
public final class Lab {

    private final Path checkout;
    private final Path shared;
    private final Cleanup cleanup;
    private @Nullable PrivatePostgres postgres;
    private int databases;

    public Lab(Path checkout, Path shared, Cleanup cleanup) {
        this.checkout = checkout;
        this.shared = shared;
        this.cleanup = cleanup;
    }

    /** A file in the folder of real files, such as {@code data/osm/malta.osm.pbf}. */
    public Path file(String path) {
        Path file = shared.resolve(path);
        if (!Files.exists(file)) {
            throw new LaunchException(file + " is absent. docs/benchmarks.md says what it holds.");
        }
        return file;
    }

    public Path file(Town.Source source) {
        return file(source.path);
    }

    public Town town(Town.Source source) {
        Extract extract = TownFiles.extract(file(source), Progress.NONE);
        return new Town(source.title, new StreetNetwork(extract.links()), extract.buildings());
    }

    /** A connection to a new, empty database, on which a query keeps to one process. The caller closes it. */
    public Connection connect() throws IOException, InterruptedException, SQLException {
        Connection connection = open(newDatabase());
        // Compiling a query costs PostgreSQL more than it gains on ones as short as these.
        execute(connection, "set max_parallel_workers_per_gather = 0; set jit = off; set work_mem = '256MB'");
        return connection;
    }

    /** Runs statements that return no rows. */
    public static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first value that a query returns. */
    public static String ask(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(sql)) {
            row.next();
            return row.getString(1);
        }
    }

    /** A new, empty database. */
    public Database newDatabase() throws IOException, InterruptedException, SQLException {
        if (postgres == null) {
            Path folder = scratch();
            // Under root the server runs as another account, which has to pass through.
            folder.toFile().setExecutable(true, false);
            postgres = cleanup.start(() -> PrivatePostgres.start(
                    folder.resolve("postgres"), UUID.randomUUID().toString()));
        }
        Database first = postgres.database();
        String name = "bench" + databases++;
        try (Connection connection = open(first)) {
            execute(connection, "create database " + name);
        }
        return new Database(first.url().replaceFirst("[^/]+$", name), first.user(), first.password());
    }

    /** The suite on a new PostGIS database, started as a user starts it. The caller closes it. */
    public LiveSuite suite(String... options) throws IOException, InterruptedException, SQLException {
        return suiteIn(List.of(), options);
    }

    /** The same, in a JVM with further options. */
    public LiveSuite suiteIn(List<String> jvmOptions, String... options)
            throws IOException, InterruptedException, SQLException {
        Database database = newDatabase();
        Path folder = scratch();
        LiveSuite suite = cleanup.start(() -> new LiveSuite(checkout, folder, database, jvmOptions, options));
        suite.awaitLine("Hinan is ready.");
        return suite;
    }

    /** Stands in for a worker's pod, which cannot take the cores of those that serve calls. It needs Linux. The caller closes it. */
    public LiveSuite workerOf(LiveSuite suite) throws IOException, InterruptedException {
        LiveSuite worker = cleanup.start(suite::startWorker);
        worker.awaitLine("Started ShelterApplication");
        return worker;
    }

    /** An empty folder, which goes with the run. */
    public Path scratch() throws IOException, InterruptedException {
        return cleanup.start(() -> new Scratch(Files.createTempDirectory("hinan-bench-")))
                .folder();
    }

    public static Connection open(Database database) throws SQLException {
        return DriverManager.getConnection(database.url(), database.user(), database.password());
    }

    private record Scratch(Path folder) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}

package org.hinan.system.harness;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.PrivatePostgres;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;

/** One PostGIS server for all the tests: a container where a Docker engine answers, and otherwise a private cluster. */
public final class Postgis {

    private static Database server;
    private static int databases;

    private Postgis() {}

    /** A new, empty database. */
    public static synchronized Database newDatabase() throws Exception {
        if (server == null) {
            server = DockerClientFactory.instance().isDockerAvailable() ? container() : cluster();
        }
        String name = "test_" + ++databases;
        try (Connection connection = connect(server);
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        }
        return new Database(server.url().replaceFirst("/[^/]*$", "/" + name), server.user(), server.password());
    }

    public static Connection connect(Database database) throws SQLException {
        return DriverManager.getConnection(database.url(), database.user(), database.password());
    }

    private static Database container() {
        PostgreSQLContainer container = Scratch.keep(() -> new PostgreSQLContainer(
                DockerImageName.parse("postgis/postgis:15-3.3").asCompatibleSubstituteFor("postgres")));
        container.withCommand("postgres", "-c", "max_connections=200").start();
        return new Database(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static Database cluster() throws Exception {
        Needs.tool(PrivatePostgres.findPrograms(), "PostGIS");
        Path folder = Scratch.folder().resolve("postgres");
        return Scratch.keep(
                        () -> PrivatePostgres.start(folder, UUID.randomUUID().toString()))
                .database();
    }
}

package org.hinan.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Locale;
import java.util.Map;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.PrivatePostgres;
import org.hinan.standalone.machine.Programs;
import org.hinan.system.harness.Needs;
import org.hinan.system.harness.Postgis;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;

/** A kind of database, and how one is copied to a file and back with no help from Hinan. */
enum Engine {
    H2("h2.mv.db") {
        @Override
        Database create(Path data) throws IOException {
            return Database.embedded(Files.createDirectories(fileIn(data).getParent()));
        }

        @Override
        byte[] copy(Database database, Path data) throws Exception {
            // H2GIS fills this table from the EPSG registry, which is not ours to commit. Hinan never reads it.
            execute(database, "truncate table spatial_ref_sys; shutdown compact");
            return Files.readAllBytes(fileIn(data));
        }

        @Override
        void fill(Database database, Path data, byte[] copy) throws IOException {
            Files.write(fileIn(data), copy);
        }
    },

    POSTGIS("postgis.sql") {
        @Override
        Database create(Path data) throws Exception {
            return Postgis.newDatabase();
        }

        @Override
        byte[] copy(Database database, Path data) throws Exception {
            Path dump = Scratch.folder().resolve(file);
            ProcessBuilder program = new ProcessBuilder(
                    Needs.tool(PrivatePostgres.findPrograms(), "PostGIS")
                            .resolve("pg_dump")
                            .toString(),
                    "--inserts",
                    "--no-owner",
                    "--encoding=UTF8",
                    "--file=" + dump,
                    "--username=" + database.user(),
                    "--dbname=" + database.url().substring("jdbc:".length()));
            program.environment().put("PGPASSWORD", database.password());
            Programs.Outcome outcome = Programs.capture(program);
            assertThat(outcome.status()).as(outcome.output()).isZero();
            return Files.readAllBytes(dump);
        }

        @Override
        void fill(Database database, Path data, byte[] copy) throws Exception {
            // These two lines are for psql, and are not SQL.
            execute(database, new String(copy, StandardCharsets.UTF_8).replaceAll("(?m)^\\\\(un)?restrict .*", ""));
        }
    };

    /** The name of the copy in a release's folder. */
    final String file;

    Engine(String file) {
        this.file = file;
    }

    /** An empty database, for a suite with this data folder. */
    abstract Database create(Path data) throws Exception;

    abstract byte[] copy(Database database, Path data) throws Exception;

    abstract void fill(Database database, Path data, byte[] copy) throws Exception;

    String answersFile() {
        return name().toLowerCase(Locale.ROOT) + "-answers.json";
    }

    /** The embedded database is not named, since the launcher must find it in the data folder by itself. */
    RunningSuite start(Database database, Path data, Map<String, String> settings) throws Exception {
        return new RunningSuite(data, database.isEmbedded() ? null : database, settings).awaitReady();
    }

    private static Path fileIn(Path data) {
        return data.resolve("embedded/hinan.mv.db");
    }

    static void execute(Database database, String script) throws Exception {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(script);
        }
    }
}

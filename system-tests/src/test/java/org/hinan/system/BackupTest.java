package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPInputStream;
import org.hinan.standalone.backup.Backup;
import org.hinan.standalone.backup.Restore;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.Programs;
import org.hinan.system.harness.Answers;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Eventually;
import org.hinan.system.harness.FullHamlet;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.Jvm;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Postgis;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/** Every test starts from one backup, which the command made of an embedded database. */
class BackupTest {
    private static final String AUDIT = "GET /api/v1/areas/{area}/audit";
    private static final Restore.Choices ALL = new Restore.Choices(List.of(), false, false);

    private static Path backup;
    private static FullHamlet town;
    private static String key;
    private static Answers original;

    @BeforeAll
    static void saveATownFromTheEmbeddedDatabase() throws Exception {
        Path data = RunningSuite.dataWithNoSample(null);
        backup = Scratch.folder().resolve("town.hinan");
        Map<String, String> variables = Map.of("HINAN_DATA", data.toString());
        try (RunningSuite suite = new RunningSuite(data, null).awaitReady()) {
            Api admin = suite.admin();
            Hamlet.load(admin);
            String area = FullHamlet.load(admin).area();
            // New roads make the first plans stale, which is told from the revisions inside their reports.
            admin.result("PUT", area + "/roads", Hamlet.roads(""));
            town = FullHamlet.furnish(admin, area);
            new LiveHamlet(admin, suite.anonymous(), area)
                    .register(Hamlet.node('E'), 1)
                    .arrive();
            key = admin.post("/api/v1/keys", Map.of("name", "office", "role", "admin"))
                    .expect(201)
                    .path("key")
                    .asString();
            original = Answers.of(admin.withKey(key), town);

            Programs.Outcome refused = hinan(variables, "backup", backup.toString());
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.output()).contains("Stop it first");
            assertThat(backup).doesNotExist();
        }
        Programs.Outcome saved = hinan(variables, "backup", backup.toString());
        assertThat(saved.status()).as(saved.output()).isZero();
        assertThat(saved.output()).contains(town.id(), "Keep it private");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
        assertThat(original.byCall().get("GET /api/v1/areas/{area}/assignments"))
                .contains("\"stale\":true", "\"stale\":false");
    }

    @Test
    void anEmptyPostgisGivesTheSameAnswersAndDoesAgainWhenItIsLostUnderTheRunningSuite() throws Exception {
        Database database = Postgis.newDatabase();
        Programs.Outcome restored = hinan(database.variables(), "restore", backup.toString());
        assertThat(restored.status()).as(restored.output()).isZero();

        try (RunningSuite suite = new RunningSuite(Scratch.folder(), database).awaitReady()) {
            Api api = suite.anonymous().withKey(key);
            Answers.of(api, town).requireSameAs(original);

            Path online = Scratch.folder().resolve("online.hinan");
            Backup.save(database, online, List.of());
            api.result("PUT", town.area() + "/roads", Hamlet.roads("lost-"));
            JsonNode lost = route(api, town.area());
            assertThat(lost.at("/route/links/0").asString()).startsWith("lost-");
            empty(database);

            assertThat(Restore.of(online, ALL).into(database).revisionsKept()).isFalse();

            // Statements that a connection has prepared for the old tables can fail once.
            sql(database).sql("""
                    select pg_terminate_backend(pid) from pg_stat_activity
                    where datname = current_database() and pid <> pg_backend_pid()""").query().listOfRows();
            Eventually.holds(
                    "the suite has reconnected", () -> api.get(town.area()).status() == 200);
            Answers after = Answers.of(api, town).ofTheAreaAlone();
            after.ranked().requireSameAs(original.ofTheAreaAlone().ranked());
            assertThat(after.revisions().first())
                    .isGreaterThan(lost.at("/basis/revision").asLong());
        }
    }

    @Test
    void anAreaMovesIntoTheRunningSuiteAndReplacesItselfThere() throws Exception {
        RunningSuite suite = Deployment.SPLIT.suite();
        Api api = suite.admin();
        JsonNode neighbour = route(api, Hamlet.load(api));
        Answers expected = original.ofTheAreaAlone().ranked();

        Restore.Restored moved = Restore.of(backup, new Restore.Choices(List.of(town.id()), false, false))
                .into(suite.database());

        assertThat(moved.areas()).containsExactly(town.id());
        assertThat(api.withKey(key).get("/api/v1/me").status()).isEqualTo(401);
        Answers first = Answers.of(api, town).ofTheAreaAlone();
        first.ranked().requireSameAs(expected);
        assertThat(first.revisions().first())
                .isGreaterThan(neighbour.at("/basis/revision").asLong());
        assertThat(route(api, "/api/v1/areas/" + neighbour.at("/basis/area").asString()))
                .isEqualTo(neighbour);

        LiveHamlet live = new LiveHamlet(api, suite.anonymous(), town.area());
        // No phone walks here, so none is being sent elsewhere at the moment of the restore.
        live.close("BC");
        live.report("south", "occupancy", 9);
        Answers changed = Answers.of(api, town).ofTheAreaAlone();
        assertThat(changed.revisions().last()).isGreaterThan(first.revisions().last());

        Restore.of(backup, new Restore.Choices(List.of(town.id()), true, false)).into(suite.database());

        Answers second = Answers.of(api, town).ofTheAreaAlone();
        // The audit log alone keeps what was discarded, and so tells what to report again.
        assertThat(second.byCall().remove(AUDIT)).isEqualTo(changed.byCall().get(AUDIT));
        expected.byCall().remove(AUDIT);
        second.ranked().requireSameAs(expected);
        assertThat(second.revisions().first()).isGreaterThan(changed.revisions().last());
        api.delete(town.area()).expect(204);
    }

    @Test
    void everyRowComesBackThroughPostgisTwiceAndTheEmbeddedDatabase() throws Exception {
        Path last = backup;
        for (Database database :
                List.of(Postgis.newDatabase(), Postgis.newDatabase(), Database.embedded(Scratch.folder()))) {
            assertThat(Restore.of(last, ALL).into(database).revisionsKept()).isTrue();
            last = Scratch.folder().resolve("again.hinan");

            assertThat(Backup.save(database, last, List.of()).unsaved())
                    .as("tables that are neither saved nor knowingly left out")
                    .isEmpty();

            assertThat(rows(last)).containsExactlyInAnyOrderElementsOf(rows(backup));
        }
    }

    @Test
    void aBackupOfPostgisIsOfOneMoment() throws Exception {
        Database database = Postgis.newDatabase();
        Restore.of(backup, ALL).into(database);
        Path file = Scratch.folder().resolve("busy.hinan");
        FutureTask<Backup.Saved> saving = new FutureTask<>(() -> Backup.save(database, file, List.of()));

        try (Connection writer = Postgis.connect(database);
                Statement statement = writer.createStatement()) {
            writer.setAutoCommit(false);
            statement.execute("lock table tally");
            new Thread(saving).start();
            String waiting = "select count(*) from pg_locks where not granted and relation = 'tally'::regclass";
            Eventually.holds(
                    "the backup is midway",
                    () -> sql(database).sql(waiting).query(Integer.class).single() > 0);
            statement.execute("update tally set occupancy = 77");
            writer.commit();
        }

        saving.get();
        assertThat(rows(file)).containsExactlyInAnyOrderElementsOf(rows(backup));
    }

    private static JsonNode route(Api api, String area) {
        return api.post(area + "/scenarios/default/routes", Map.of("from", Hamlet.node('D')))
                .expect(200);
    }

    private static JdbcClient sql(Database database) {
        return JdbcClient.create(new DriverManagerDataSource(database.url(), database.user(), database.password()));
    }

    private static void empty(Database database) {
        sql(database).sql("drop schema public cascade; create schema public").update();
    }

    /** Each row with its table and area. A ledger's count of its writes is left out, since a restore moves it on. */
    private static List<String> rows(Path file) throws IOException {
        List<String> rows = new ArrayList<>();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            String section = "";
            for (String line : new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList()) {
                if (line.startsWith("{")) {
                    section = line;
                } else {
                    rows.add(section + (section.contains("\"ledger\"") ? line.replaceFirst(",\\d+,", ",,") : line));
                }
            }
        }
        assertThat(rows).hasSizeGreaterThan(50);
        return rows;
    }

    private static Programs.Outcome hinan(Map<String, String> variables, String... arguments) throws Exception {
        List<String> command = Jvm.BRIEF.command("standalone/target/hinan.jar");
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("HINAN_"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Programs.Outcome(process.waitFor(), output);
    }
}

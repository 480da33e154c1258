package org.hinan.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hinan.standalone.backup.Backup;
import org.hinan.standalone.machine.Database;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.FullHamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Release;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Writes the folder of a new release. It runs only when it is named, as docs/releases.md shows. */
class FreezeRelease {
    static final String BACKUP = "h2.hinan";

    /** Jobs, holds and positions are deleted as they age, so their dates are put where no test's clock will reach. */
    private static final String NEVER_EXPIRE = """
            update job set finished_at = FAR where finished_at is not null;
            update evacuee set located_at = FAR;
            update evacuee set held_until = FAR where held_until is not null;
            update claimed_arrival set claimed_at = FAR;
            """.replace("FAR", "timestamp with time zone '2200-01-01 00:00:00+00'");

    private static final String LONG_DUE =
            "update %s set execution_time = timestamp with time zone '2000-01-01 00:00:00+00'";

    @Test
    void freeze() throws Exception {
        String version = System.getProperty("hinan.release");
        assertThat(version).as("-Dhinan.release").matches("\\d+\\.\\d+\\.\\d+");
        Release release = new Release(Files.createDirectory(Release.ALL.resolve(version)));

        release.pack(Release.DOCUMENT, Files.readAllBytes(RunningSuite.ROOT.resolve("docs/openapi.json")));
        Files.writeString(release.folder().resolve(MigrationSums.FILE), String.join("\n", MigrationSums.now()) + "\n");
        for (Engine engine : Engine.values()) {
            freeze(release, engine);
        }
    }

    private static void freeze(Release release, Engine engine) throws Exception {
        Path data = Scratch.folder();
        Database database = engine.create(data);
        Furnishing furnishing;
        try (RunningSuite suite = engine.start(database, data, Map.of())) {
            suite.admin().delete("/api/v1/areas/sample").expect(204);
            furnishing = Furnishing.of(suite.admin());
        }
        Engine.execute(database, NEVER_EXPIRE);
        try (RunningSuite suite = engine.start(database, data, Map.of("HINAN_JOB_WORKERS", "0"))) {
            Recorded recorded = record(suite.anonymous(), furnishing);
            release.pack(engine.answersFile(), Api.JSON.writeValueAsBytes(recorded));
        }
        // The phones' polls have just given their holds the usual length.
        Engine.execute(database, NEVER_EXPIRE);

        SortedMap<String, Integer> rows = Tables.rowCounts(database);
        assertThat(rows)
                .allSatisfy((table, count) -> assertThat(count)
                        .as("the rows of %s, which Furnishing must fill", table)
                        .isPositive());
        for (String table : rows.keySet()) {
            if (table.endsWith("_queue")) {
                Engine.execute(database, LONG_DUE.formatted(table));
            }
        }
        if (engine == Engine.H2) {
            Backup.save(database, release.folder().resolve(BACKUP), List.of());
        }
        release.pack(engine.file, engine.copy(database, data));
    }

    private static Recorded record(Api anonymous, Furnishing furnishing) {
        Api admin = anonymous.withKey(furnishing.key());
        List<String> waiting = Furnishing.queueJobs(admin);
        Map<String, JsonNode> instructions = new TreeMap<>();
        for (String token : furnishing.tokens()) {
            instructions.put(token, anonymous.withKey(token).get(LiveHamlet.ME).expect(200));
        }
        SortedMap<String, JsonNode> answers = new TreeMap<>();
        furnishing.paths(admin).forEach(path -> answers.put(path, Recorded.ask(admin, path)));
        FullHamlet first = furnishing.hamlets().get(0);
        return new Recorded(
                furnishing.key(), first.area(), first.ids().get("restorations"), answers, instructions, waiting);
    }
}

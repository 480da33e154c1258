package org.hinan.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hinan.standalone.backup.Restore;
import org.hinan.standalone.machine.Database;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Release;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Today's suite starts on what each release stored, says all that the release said of it, and carries on from there. */
class StoredDataTest {
    private static final String RELEASES = "org.hinan.system.harness.Release#all";

    /** The lists of the whole suite, to which a restore adds. */
    private static final List<String> SHARED_LISTS = List.of("/api/v1/areas", "/api/v1/audit", "/api/v1/keys");

    @ParameterizedTest
    @MethodSource(RELEASES)
    void anEmbeddedDatabaseOpensWhole(Release release) throws Exception {
        try (RunningSuite suite = open(release, Engine.H2)) {
            requireWhole(suite.anonymous(), Recorded.read(release, Engine.H2));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aPostgisDatabaseOpensWholeAndSoDoesABackupInIt(Release release) throws Exception {
        try (RunningSuite suite = open(release, Engine.POSTGIS)) {
            requireWhole(suite.anonymous(), Recorded.read(release, Engine.POSTGIS));

            // Both have the area of the waiting upload, which is replaced.
            Restore.of(release.folder().resolve(FreezeRelease.BACKUP), new Restore.Choices(List.of(), true, true))
                    .into(suite.database());

            Recorded saved = Recorded.read(release, Engine.H2);
            saved.answers().keySet().removeAll(SHARED_LISTS);
            // A database that is in use gives what it restores new revisions.
            requireSameAnswers(suite.anonymous(), saved, field -> field.matches("revision|.*Revision"));
            requireWorkGoesOn(suite.anonymous(), saved);
        }
    }

    private static RunningSuite open(Release release, Engine engine) throws Exception {
        Path data = Scratch.folder();
        Database database = engine.create(data);
        engine.fill(database, data, release.unpack(engine.file));
        return engine.start(database, data, Map.of());
    }

    private static void requireWhole(Api anonymous, Recorded recorded) {
        Api admin = anonymous.withKey(recorded.key());
        assertThat(recorded.waitingJobs()).isNotEmpty().allSatisfy(path -> {
            JsonNode job = admin.ended(admin.get(path).expect(200));
            assertThat(job.path("status").asString()).as(job.toString()).isEqualTo("succeeded");
        });
        assertThat(admin.all("/api/v1/areas/" + Furnishing.WAITING + "/scenarios/default/links"))
                .hasSize(6);
        requireSameAnswers(anonymous, recorded, field -> false);
        requireWorkGoesOn(anonymous, recorded);
    }

    private static void requireSameAnswers(Api anonymous, Recorded recorded, Predicate<String> mayMove) {
        // An instruction is issued as it is asked for, and a poll renews its hold.
        Predicate<String> mayMoveForPhones = mayMove.or(List.of("issuedAt", "expiresAt")::contains);
        Api admin = anonymous.withKey(recorded.key());
        List<String> losses = new ArrayList<>();
        recorded.instructions().forEach((token, was) -> {
            JsonNode is = anonymous.withKey(token).get(LiveHamlet.ME).expect(200);
            losses.addAll(Losses.between(LiveHamlet.ME, was, is, mayMoveForPhones));
        });
        recorded.answers().forEach((path, was) -> {
            JsonNode is = Recorded.ask(admin, path);
            losses.addAll(Losses.between(path, was, is, path.contains("/public/") ? mayMoveForPhones : mayMove));
        });

        assertThat(recorded.instructions()).isNotEmpty();
        assertThat(recorded.answers()).hasSizeGreaterThan(50);
        assertThat(losses).isEmpty();
    }

    /** Writes that build on the stored rows: on a schedule's request, the sequence of revisions and the ledger. */
    private static void requireWorkGoesOn(Api anonymous, Recorded recorded) {
        Api admin = anonymous.withKey(recorded.key());
        LiveHamlet town = new LiveHamlet(admin, anonymous, recorded.area());
        String scenario = recorded.area() + "/scenarios/strong";
        Map<String, Object> walk = Map.of("from", Hamlet.node('D'));
        JsonNode before = admin.post(scenario + "/routes", walk).expect(200);

        JsonNode replanned =
                admin.result("POST", scenario + "/restorations", Map.of("previous", recorded.restoration(), "day", 1));
        town.close("BE");
        JsonNode after = admin.post(scenario + "/routes", walk).expect(200);
        JsonNode newcomer = town.register(Hamlet.node('F'), 1).first();

        assertThat(replanned.path("schedule").findValuesAsString("site")).contains("slide", "wall");
        assertThat(Api.strings(after.at("/route/links"))).containsExactly("DA", "AF");
        assertThat(after.at("/basis/revision").asLong())
                .isGreaterThan(before.at("/basis/revision").asLong());
        assertThat(LiveHamlet.brief(newcomer)).startsWith("south held");
    }
}

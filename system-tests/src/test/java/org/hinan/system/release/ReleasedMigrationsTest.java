package org.hinan.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.hinan.system.harness.Release;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Flyway refuses to start on a database whose migrations have since been edited, or have gained an earlier one. */
class ReleasedMigrationsTest {

    @ParameterizedTest
    @MethodSource("org.hinan.system.harness.Release#all")
    void theMigrationsUpToAReleasesLastAreAsItHadThem(Release release) throws IOException {
        List<String> released = Files.readAllLines(release.folder().resolve(MigrationSums.FILE));
        int last = released.stream().mapToInt(MigrationSums::versionIn).max().orElseThrow();

        assertThat(MigrationSums.now())
                .filteredOn(line -> MigrationSums.versionIn(line) <= last)
                .as("the migrations of release %s. Put them back, and make the change in one after V%d", release, last)
                .containsExactlyInAnyOrderElementsOf(released);
    }
}

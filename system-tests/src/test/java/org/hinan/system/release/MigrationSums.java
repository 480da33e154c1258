package org.hinan.system.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.platform.access.Sha256;
import org.hinan.system.harness.RunningSuite;

/** The migrations in the source, each as a line of sha256sum. */
final class MigrationSums {
    static final String FILE = "migrations.sha256";

    private static final Path FOLDER = RunningSuite.ROOT.resolve("libs/platform/src/main/resources/db");

    private MigrationSums() {}

    static List<String> now() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path script : files.filter(Files::isRegularFile).sorted().toList()) {
                lines.add("%s  %s/%s"
                        .formatted(
                                Sha256.hex(Files.readString(script)),
                                script.getParent().getFileName(),
                                script.getFileName()));
            }
        }
        return lines;
    }

    static int versionIn(String line) {
        return Integer.parseInt(line.replaceAll(".*/V|__.*", ""));
    }
}

package org.hinan.network.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Real towns and solver cases, which are kept outside the repository. */
public final class SharedFiles {

    private SharedFiles() {}

    /** A file such as {@code data/osm/london.osm.pbf}. Skips the calling test where it is absent. */
    public static Path get(String name) {
        Path file = Path.of(System.getProperty("hinan.shared", "../shared"))
                .resolve(name)
                .normalize();
        Assumptions.assumeTrue(Files.exists(file), () -> "Skipped, because " + file + " is absent");
        return file;
    }
}

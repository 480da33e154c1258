package org.hinan.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hinan.standalone.suite.Cleanup;
import org.springframework.util.FileSystemUtils;

/** Folders and servers that last for one run of the tests. */
public final class Scratch {

    private static final Cleanup CLEANUP = new Cleanup();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(CLEANUP::run));
    }

    private Scratch() {}

    public static <T extends AutoCloseable> T keep(Cleanup.Starter<T> starter) {
        try {
            return CLEANUP.start(starter);
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** A folder that the postgres account can enter too. */
    public static Path folder() throws IOException {
        Path folder = Files.createTempDirectory("hinan-test-");
        folder.toFile().setExecutable(true, false);
        keep(() -> () -> FileSystemUtils.deleteRecursively(folder));
        return folder;
    }
}

package org.hinan.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hinan.standalone.machine.Programs;

/** The release's archive, unpacked outside the checkout, on what stands for a machine with only a Java runtime. */
public final class Archive {

    public static final String VERSION = System.getProperty("hinan.version");

    /** The modules that docs/running.md names. They leave out the compiler and every other tool of a JDK. */
    private static final String RUNTIME_MODULES =
            "java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.net,jdk.unsupported,jdk.zipfs";

    /** What the launcher and the manual's examples call. Maven, Node.js and javac are not among them. */
    private static final List<String> PROGRAMS =
            List.of("cat", "curl", "dirname", "jq", "mktemp", "readlink", "sed", "tee");

    private static Path folder;

    private Archive() {}

    /** The file that the build made, such as the one that ends in {@code .zip}. */
    public static Path file(String ending) {
        return RunningSuite.ROOT.resolve("distribution/target/hinan-" + VERSION + ending);
    }

    /** The folder of the launcher. Its path has a space in it. */
    public static synchronized Path folder() throws IOException, InterruptedException {
        if (folder == null) {
            Path parent = Files.createDirectory(Scratch.folder().resolve("town hall"));
            Programs.Outcome outcome =
                    Programs.capture(List.of("tar", "-xzf", file(".tar.gz").toString(), "-C", parent.toString()));
            assertThat(outcome.status()).as(outcome.output()).isZero();
            folder = parent.resolve("hinan-" + VERSION);
        }
        return folder;
    }

    /** Its files, as paths from that folder. */
    public static List<String> contents() throws IOException, InterruptedException {
        Path root = folder();
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .toList();
        }
    }

    /** All the variables of a new user, who has an empty home folder. */
    public static Map<String, String> newUser() throws IOException {
        Path path = Scratch.folder();
        for (String program : PROGRAMS) {
            Files.createSymbolicLink(path.resolve(program), Needs.tool(Programs.find(program), program));
        }
        Files.createSymbolicLink(path.resolve("java"), Path.of(System.getProperty("java.home"), "bin", "java"));
        return new HashMap<>(Map.of(
                "PATH", path.toString(),
                "HOME", Scratch.folder().toString(),
                "JAVA_OPTS", "--limit-modules " + RUNTIME_MODULES + " " + Jvm.BRIEF.options()));
    }
}

package org.hinan.bench.growth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.Programs;

/**
 * The peak of another JVM's heap, from the log of its collections. With a small young generation they come often. What
 * one leaves includes old garbage, so the peak errs on the high side.
 */
final class HeapLog {

    /** As in {@code Pause Young (Normal) 180M->121M(512M)}. */
    private static final Pattern LEFT = Pattern.compile("->(\\d+)M\\(");

    private final Path file;
    private int start;

    HeapLog(Path file) {
        this.file = file;
    }

    /** What the measured JVM has to be started with. */
    List<String> jvmOptions() {
        return List.of("-Xmx2g", "-Xmn64m", "-XX:+UseG1GC", "-Xlog:gc:file=" + file + "::filecount=0");
    }

    /** Collects all garbage, and forgets what came before. */
    void restart(ProcessHandle jvm) throws IOException, InterruptedException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Programs.Outcome outcome = Programs.capture(List.of(jcmd.toString(), Long.toString(jvm.pid()), "GC.run"));
        start = Files.readString(file).lastIndexOf("Pause Full");
        if (outcome.status() != 0 || start < 0) {
            throw new LaunchException("The suite did not collect its garbage: " + outcome.output());
        }
    }

    /** The most that any collection has left since the restart, that one included. */
    int peakMegabytes() throws IOException {
        return LEFT.matcher(Files.readString(file).substring(start))
                .results()
                .mapToInt(left -> Integer.parseInt(left.group(1)))
                .max()
                .orElseThrow();
    }
}

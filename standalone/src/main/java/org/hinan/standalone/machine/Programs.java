package org.hinan.standalone.machine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and runs other programs. */
public final class Programs {

    public static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    static final String JVM_OPTIONS = "config/jvm.options";

    private Programs() {}

    /** What a program printed, and its exit status. */
    public record Outcome(int status, String output) {}

    /** The first of some programs that is on the PATH. */
    public static Optional<Path> find(String... names) {
        List<String> folders =
                List.of(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1));
        return Stream.of(names)
                .flatMap(name -> WINDOWS ? Stream.of(name + ".exe", name + ".cmd") : Stream.of(name))
                .flatMap(file ->
                        folders.stream().filter(folder -> !folder.isEmpty()).map(folder -> new File(folder, file)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    /** The browser for tests: {@code HINAN_CHROMIUM}, else one on the PATH. */
    public static Optional<Path> chromium() {
        String chosen = System.getenv("HINAN_CHROMIUM");
        return chosen != null ? Optional.of(Path.of(chosen)) : find("chromium", "chromium-browser", "google-chrome");
    }

    public static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** The command that runs a jar of a checkout, on the Java runtime that is running now. Arguments can be added. */
    public static List<String> java(Path checkout, Path jar) {
        List<String> command = java(checkout);
        command.addAll(List.of("-jar", jar.toString()));
        return command;
    }

    /** That runtime, with the options of a checkout or an archive, and then those of {@code JAVA_OPTS}. */
    static List<String> java(Path root) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "@" + root.resolve(JVM_OPTIONS)));
        Stream.of(requireNonNullElse(System.getenv("JAVA_OPTS"), "").split("\\s+", -1))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        return command;
    }

    /** The command that runs Maven on every core. Arguments can be added. */
    public static List<String> maven() {
        Path maven = find("mvn")
                .orElseThrow(() -> new LaunchException("Maven is missing. Install it, so that 'mvn' is on the PATH."));
        return new ArrayList<>(List.of(maven.toString(), "--batch-mode", "--no-transfer-progress", "--threads", "1C"));
    }

    /** Runs a program on this console, and returns its exit status. */
    public static int show(Path folder, List<String> command) throws IOException, InterruptedException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .inheritIO()
                .start()
                .waitFor();
    }

    /** Runs a program to its end, in a folder that any user may enter, and keeps what it prints. */
    public static Outcome capture(List<String> command) throws IOException, InterruptedException {
        return capture(new ProcessBuilder(command));
    }

    /** The same, for a program with variables of its own. */
    public static Outcome capture(ProcessBuilder program) throws IOException, InterruptedException {
        // A file and not a pipe, which a server that the program leaves running would hold open.
        Path output = Files.createTempFile("hinan-output", null);
        try {
            Process process = program.directory(requireNonNull(output.getRoot()).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            process.getOutputStream().close();
            return new Outcome(process.waitFor(), new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
        } finally {
            output.toFile().delete();
        }
    }
}

package org.hinan.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.platform.access.Sha256;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.Ports;

/** {@code hinan up} as a process of its own, as a user starts it. */
public final class RunningSuite implements AutoCloseable {

    public static final Path ROOT = Path.of(System.getProperty("hinan.root"));

    private static final Pattern APPLICATION = Pattern.compile("(?m)^  (\\S+) +port (\\d+), process (\\d+)$");
    private static final int START_SECONDS = 400;

    private final Path data;
    private final Database database;
    private final int port;
    private final Path console = Scratch.folder().resolve("console.txt");
    private final Process process;

    /** One of the five processes of a split suite. */
    public record Application(String name, int port, long pid) {}

    /** Starts the launcher without waiting for it. A null database leaves the choice to it. */
    public RunningSuite(Path data, Database database, String... arguments) throws IOException {
        this(data, database, Map.of(), arguments);
    }

    /** The same, with variables of its own. */
    public RunningSuite(Path data, Database database, Map<String, String> settings, String... arguments)
            throws IOException {
        this(Jvm.BRIEF, data, database, settings, arguments);
    }

    /** The same, with a choice of options for the launcher and for the processes that it starts. */
    public RunningSuite(Jvm jvm, Path data, Database database, Map<String, String> settings, String... arguments)
            throws IOException {
        this.data = data;
        this.database = database;
        port = Ports.free(1)[0];
        List<String> command = jvm.command("standalone/target/hinan.jar");
        command.add("up");
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("HINAN_"));
        builder.environment().put("JAVA_OPTS", jvm.options());
        builder.environment().putAll(settings);
        builder.environment().put("HINAN_PORT", Integer.toString(port));
        builder.environment().put("HINAN_DATA", data.toString());
        if (database != null) {
            builder.environment().putAll(database.variables());
        }
        process = start(builder);
    }

    /** Starts a command of the caller's own, which runs a suite on this folder and port. */
    public RunningSuite(ProcessBuilder launcher, Path data, int port) throws IOException {
        this.data = data;
        this.port = port;
        database = null;
        process = start(launcher);
    }

    private Process start(ProcessBuilder launcher) throws IOException {
        return launcher.redirectErrorStream(true)
                .redirectOutput(console.toFile())
                .start();
    }

    /** A new data folder, marked as if the sample town had been loaded into that database before, which saves its time. */
    public static Path dataWithNoSample(Database database) throws IOException {
        Path data = Scratch.folder();
        String name = database == null ? "embedded" : Sha256.hex(database.url()).substring(0, 8);
        Files.createFile(data.resolve("started-" + name));
        return data;
    }

    /** Waits for the readiness probe, as an operator's script would. */
    public RunningSuite awaitReady() throws IOException, InterruptedException {
        Deadline deadline = Deadline.inSeconds(START_SECONDS);
        while (!isReady() || !console().contains("Admin key")) {
            if (!process.isAlive() || deadline.passed()) {
                close();
                throw new AssertionError("The suite did not become ready:\n" + console());
            }
            Thread.sleep(200);
        }
        return this;
    }

    private boolean isReady() {
        try {
            return anonymous().get("/actuator/health/readiness").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    public int awaitExit() throws InterruptedException {
        assertThat(process.waitFor(START_SECONDS, TimeUnit.SECONDS))
                .as("the launcher ends")
                .isTrue();
        return process.exitValue();
    }

    public String console() throws IOException {
        return Files.readString(console);
    }

    public Path data() {
        return data;
    }

    public Database database() {
        return database;
    }

    public int port() {
        return port;
    }

    public String adminKey() {
        try {
            return Files.readString(data.resolve("admin-key")).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Api anonymous() {
        return new Api(port, Map.of());
    }

    public Api admin() {
        return anonymous().withKey(adminKey());
    }

    /** A client with a new key of a role. */
    public Api as(String role) {
        return anonymous()
                .withKey(admin().post("/api/v1/keys", Map.of("name", "test", "role", role))
                        .expect(201)
                        .path("key")
                        .asString());
    }

    public List<Application> applications() throws IOException {
        return APPLICATION
                .matcher(console())
                .results()
                .map(line ->
                        new Application(line.group(1), Integer.parseInt(line.group(2)), Long.parseLong(line.group(3))))
                .toList();
    }

    /** Ends the launcher with SIGKILL, as a power cut would. */
    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** Ends the launcher with SIGTERM. */
    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        process.onExit().completeOnTimeout(process, 90, TimeUnit.SECONDS).join();
        List<ProcessHandle> survivors = Stream.concat(children.stream(), Stream.of(process.toHandle()))
                .filter(ProcessHandle::isAlive)
                .toList();
        survivors.forEach(ProcessHandle::destroyForcibly);
        assertThat(survivors).as("processes left after SIGTERM").isEmpty();
    }
}

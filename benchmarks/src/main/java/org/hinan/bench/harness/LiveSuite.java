package org.hinan.bench.harness;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.hinan.network.task.Deadline;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.Ports;
import org.hinan.standalone.machine.Programs;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code hinan up} in a process of its own, and a client of its API. */
public final class LiveSuite implements AutoCloseable {

    private static final int PATIENCE_SECONDS = 400;
    private static final String KEY = UUID.randomUUID().toString();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final JsonMapper json = JsonMapper.shared();

    private final Path checkout;
    private final Database database;
    private final int port;
    private final Path console;
    private final Process process;

    /** An answer other than a success. */
    public static final class Refusal extends RuntimeException {
        private final int status;

        Refusal(int status, String message) {
            super(message);
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    LiveSuite(Path checkout, Path folder, Database database, List<String> jvmOptions, String... options)
            throws IOException {
        this.checkout = checkout;
        this.database = database;
        port = Ports.free(1)[0];
        console = folder.resolve("console.txt");
        List<String> command = Programs.java(checkout, checkout.resolve("standalone/target/hinan.jar"));
        command.addAll(1, jvmOptions);
        command.add("up");
        command.addAll(List.of(options));
        process = spawn(
                command,
                console,
                Map.of(
                        "HINAN_PORT",
                        Integer.toString(port),
                        "HINAN_DATA",
                        folder.resolve("data").toString()));
    }

    /** One more process of the shelter service, at the lowest priority on the last core. Its calls go straight to it. */
    private LiveSuite(LiveSuite suite) throws IOException {
        checkout = suite.checkout;
        database = suite.database;
        port = Ports.free(1)[0];
        console = suite.console.resolveSibling("worker.txt");
        String core = Integer.toString(Runtime.getRuntime().availableProcessors() - 1);
        List<String> command = new ArrayList<>(List.of("taskset", "--cpu-list", core, "nice", "-n", "19"));
        command.addAll(
                Programs.java(checkout, checkout.resolve("shelter-assign-service/target/shelter-assign-service.jar")));
        command.addAll(List.of("--server.address=" + Ports.LOOPBACK, "--server.port=" + port));
        process = spawn(command, console, Map.of());
    }

    private Process spawn(List<String> command, Path output, Map<String, String> settings) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        Map<String, String> variables = builder.environment();
        variables.keySet().removeIf(name -> name.startsWith("HINAN_"));
        variables.putAll(database.variables());
        variables.put("HINAN_ADMIN_KEY", KEY);
        variables.putAll(settings);
        return builder.start();
    }

    LiveSuite startWorker() throws IOException {
        return new LiveSuite(this);
    }

    void awaitLine(String line) throws IOException, InterruptedException {
        Deadline deadline = Deadline.inSeconds(PATIENCE_SECONDS);
        while (!Files.readString(console).contains(line)) {
            if (!process.isAlive() || deadline.passed()) {
                throw new LaunchException("The suite did not become ready:\n" + Files.readString(console));
            }
            Thread.sleep(200);
        }
    }

    /** The gateway's. */
    public int port() {
        return port;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    /** The process of one application of a split suite. */
    public ProcessHandle processOf(String application) {
        return process.children()
                .filter(child -> child.info().commandLine().orElse("").contains("/" + application + ".jar"))
                .findFirst()
                .orElseThrow();
    }

    /** Submits a job, and gives it back within a second. */
    public JsonNode start(String path, Object body) throws IOException, InterruptedException {
        return send(request(path)
                .setHeader("Prefer", "wait=1")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(json.writeValueAsBytes(body))));
    }

    /** A job as it stands when it ends, or a second from now. */
    public JsonNode follow(String job) throws IOException, InterruptedException {
        return send(request(job).setHeader("Prefer", "wait=1"));
    }

    /** A call with no body. Paths are those under {@code /api/v1}. */
    public JsonNode call(String method, String path) throws IOException, InterruptedException {
        return send(request(path).method(method, HttpRequest.BodyPublishers.noBody()));
    }

    /** Sends a {@link Path} as a file, and any other body as JSON. */
    public JsonNode call(String method, String path, Object body) throws IOException, InterruptedException {
        byte[] bytes = body instanceof Path file ? Files.readAllBytes(file) : json.writeValueAsBytes(body);
        return send(request(path)
                .header("Content-Type", body instanceof Path ? "application/octet-stream" : "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes)));
    }

    /** Starts a job, waits for it to succeed, and returns its result. */
    public JsonNode job(String method, String path, Object body) throws IOException, InterruptedException {
        Deadline deadline = Deadline.inSeconds(PATIENCE_SECONDS);
        JsonNode job = call(method, path, body);
        while (job.path("finishedAt").isNull() && !deadline.passed()) {
            job = call("GET", "/jobs/" + job.path("id").asString());
        }
        if (!job.path("status").asString().equals("succeeded")) {
            throw new LaunchException("%s %s did not succeed: %s".formatted(method, path, job));
        }
        return job.path("result");
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://%s:%d/api/v1%s".formatted(Ports.LOOPBACK, port, path)))
                .timeout(Duration.ofSeconds(PATIENCE_SECONDS))
                .header("Authorization", "Bearer " + KEY)
                .header("Prefer", "wait=60");
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        JsonNode body = json.readTree(response.body());
        if (response.statusCode() >= 300) {
            throw new Refusal(response.statusCode(), response.request() + " answered " + body);
        }
        return body;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join();
        process.destroyForcibly();
    }
}

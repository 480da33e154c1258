package org.hinan.standalone.suite;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.hinan.network.task.Deadline;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.Installation;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.Ports;
import org.hinan.standalone.machine.PrivatePostgres;
import org.hinan.standalone.machine.ProgressLine;

/** The five applications as five processes on PostGIS, as in production. */
public final class SplitSuite implements Suite, AutoCloseable {

    private static final List<String> SERVICES =
            List.of("risk-map-service", "route-ga-service", "shelter-assign-service", "restoration-service");
    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(45);
    private static final long POLL_MILLIS = 200;

    private final Launch launch;
    private final List<Application> applications = new CopyOnWriteArrayList<>();

    private record Application(String name, int port, Process process) {}

    private SplitSuite(Launch launch) {
        this.launch = launch;
    }

    public static Suite start(Launch launch) throws IOException, InterruptedException {
        Database database =
                launch.settings().database() != null ? launch.settings().database() : privateDatabase(launch);
        SplitSuite suite = launch.cleanup().start(() -> new SplitSuite(launch));
        int[] ports = Ports.free(SERVICES.size());
        try (ProgressLine line = new ProgressLine("Starting five applications")) {
            for (int service = 0; service < ports.length; service++) {
                suite.spawn(SERVICES.get(service), ports[service], launch.serviceVariables(database));
            }
            suite.spawn("gateway", launch.settings().port(), launch.gatewayVariables(ports));
            suite.awaitStart(line);
            line.outcome("up");
        }
        for (Application application : suite.applications) {
            System.out.printf(
                    "  %-22s  port %d, process %d%n",
                    application.name(),
                    application.port(),
                    application.process().pid());
        }
        return suite;
    }

    private static Database privateDatabase(Launch launch) throws IOException, InterruptedException {
        DataFolder folder = launch.folder();
        try (ProgressLine line = new ProgressLine("Starting a private PostGIS")) {
            Database database = launch.cleanup()
                    .start(() -> PrivatePostgres.start(folder.resolve("postgres"), folder.secret("postgres-password")))
                    .database();
            line.outcome(database.url());
            return database;
        }
    }

    private synchronized void spawn(String name, int port, Map<String, String> variables) throws IOException {
        if (launch.cleanup().stopping()) {
            throw new LaunchException("Stopped while starting.");
        }
        List<String> command = Installation.current().application(name);
        command.addAll(launch.arguments(name, port));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(variables);
        applications.add(new Application(name, port, builder.start()));
    }

    private void awaitStart(ProgressLine line) throws InterruptedException {
        HttpClient client = HttpClient.newHttpClient();
        Deadline deadline = Deadline.inSeconds((double) START_LIMIT.toSeconds());
        for (int index = 0; index < applications.size(); index++) {
            Application application = applications.get(index);
            while (!answers(client, application)) {
                requireAllAlive();
                if (deadline.passed()) {
                    throw new LaunchException("%s did not start in %d minutes. Its log is %s."
                            .formatted(
                                    application.name(),
                                    START_LIMIT.toMinutes(),
                                    launch.folder().log(application.name())));
                }
                Thread.sleep(POLL_MILLIS);
            }
            line.report((index + 1.0) / applications.size());
        }
    }

    private static boolean answers(HttpClient client, Application application) throws InterruptedException {
        URI probe = URI.create("http://%s:%d/actuator/health/liveness".formatted(Ports.LOOPBACK, application.port()));
        try {
            return client.send(
                                    HttpRequest.newBuilder(probe)
                                            .timeout(Duration.ofSeconds(10))
                                            .build(),
                                    HttpResponse.BodyHandlers.discarding())
                            .statusCode()
                    == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    private void requireAllAlive() {
        for (Application application : applications) {
            if (!application.process().isAlive() && !launch.cleanup().stopping()) {
                throw new LaunchException("%s ended with status %d. Its log is %s."
                        .formatted(
                                application.name(),
                                application.process().exitValue(),
                                launch.folder().log(application.name())));
            }
        }
    }

    @Override
    public void awaitFailure() throws InterruptedException {
        while (true) {
            Thread.sleep(POLL_MILLIS);
            requireAllAlive();
        }
    }

    @Override
    public synchronized void close() {
        applications.forEach(application -> application.process().destroy());
        for (Application application : applications) {
            application
                    .process()
                    .onExit()
                    .completeOnTimeout(application.process(), STOP_LIMIT.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
    }
}

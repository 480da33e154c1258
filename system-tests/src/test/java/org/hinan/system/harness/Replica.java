package org.hinan.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.hinan.standalone.machine.Ports;

/** One more process of the shelter service, on the database of the split suite. */
public final class Replica implements AutoCloseable {
    private final Api admin;
    private final Process process;

    public Replica(Map<String, String> settings) throws Exception {
        RunningSuite suite = Deployment.SPLIT.suite();
        admin = suite.admin().on(Ports.free(1)[0]);
        Path log = Scratch.folder().resolve("replica.log");
        List<String> command = Jvm.BRIEF.command("shelter-assign-service/target/shelter-assign-service.jar");
        command.addAll(List.of("--server.address=" + Ports.LOOPBACK, "--server.port=" + admin.port()));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("HINAN_"));
        builder.environment().putAll(suite.database().variables());
        builder.environment().put("HINAN_ADMIN_KEY", suite.adminKey());
        builder.environment().putAll(settings);
        process = builder.start();
        try {
            Eventually.holds("the replica starts or ends", () -> !process.isAlive() || isReady());
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
        } catch (AssertionError failure) {
            close();
            throw failure;
        }
    }

    private boolean isReady() {
        try {
            return admin.get("/actuator/health/readiness").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    public int port() {
        return admin.port();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join().destroyForcibly();
    }
}

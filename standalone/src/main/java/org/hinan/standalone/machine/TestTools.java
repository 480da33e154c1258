package org.hinan.standalone.machine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The system packages that the tests need. They are installed where that needs no password, and otherwise named. */
public final class TestTools {

    private final boolean required;

    private record Tool(String name, List<String> packages) {}

    /** Where the tools are required, as under CI, a missing one is an error and not a reason to skip. */
    public TestTools(boolean required) {
        this.required = required;
    }

    public void provide() throws IOException, InterruptedException {
        List<Tool> missing = missing();
        if (!missing.isEmpty()
                && Programs.find("apt-get").isPresent()
                && (Programs.isRoot() || succeeds("sudo", "-n", "true"))) {
            System.out.println("Installing " + names(missing) + " from the system's packages ...");
            apt(List.of("update"));
            apt(Stream.concat(Stream.of("install", "--yes", "--no-install-recommends"), packages(missing))
                    .toList());
            missing = missing();
        }
        if (missing.isEmpty()) {
            return;
        }
        String advice =
                "Missing: %s. On Debian or Ubuntu: sudo apt-get install %s. Elsewhere, install them with the system's package manager."
                        .formatted(names(missing), packages(missing).collect(Collectors.joining(" ")));
        if (required) {
            throw new LaunchException(advice);
        }
        System.out.println(advice + " The checks that need them will be skipped.");
    }

    private static List<Tool> missing() throws IOException, InterruptedException {
        List<Tool> missing = new ArrayList<>();
        if (PrivatePostgres.findPrograms().isEmpty() && !succeeds("docker", "info")) {
            missing.add(new Tool("PostGIS", List.of("postgresql", "postgresql-postgis", "postgresql-postgis-scripts")));
        }
        if (Programs.chromium().isEmpty()) {
            missing.add(new Tool("Chromium", List.of("chromium")));
        }
        if (Programs.find("shellcheck").isEmpty()) {
            missing.add(new Tool("ShellCheck", List.of("shellcheck")));
        }
        if (Programs.find("curl").isEmpty() || Programs.find("jq").isEmpty()) {
            missing.add(new Tool("curl and jq", List.of("curl", "jq")));
        }
        return missing;
    }

    private static boolean succeeds(String... command) throws IOException, InterruptedException {
        return Programs.find(command[0]).isPresent()
                && Programs.capture(List.of(command)).status() == 0;
    }

    /** A failure shows on the console, and then as a tool that is still missing. */
    private static void apt(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(Programs.isRoot() ? List.of() : List.of("sudo", "-n"));
        command.addAll(List.of("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "--quiet"));
        command.addAll(arguments);
        Programs.show(Path.of("."), command);
    }

    private static String names(List<Tool> tools) {
        return tools.stream().map(Tool::name).collect(Collectors.joining(", "));
    }

    private static Stream<String> packages(List<Tool> tools) {
        return tools.stream().flatMap(tool -> tool.packages().stream());
    }
}

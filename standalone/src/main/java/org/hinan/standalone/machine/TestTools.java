package org.hinan.standalone.machine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The system packages that tests and benchmarks need. They are installed where that needs no password, and otherwise named. */
public final class TestTools {

    private static final Tool POSTGIS =
            new Tool("PostGIS", List.of("postgresql", "postgresql-postgis", "postgresql-postgis-scripts"));

    private final boolean required;

    private record Tool(String name, List<String> packages) {}

    /** Looks for the tools that are missing now. */
    @FunctionalInterface
    private interface Survey {
        List<Tool> missing() throws IOException, InterruptedException;
    }

    /** Where the tools are required, as under CI, a missing one is an error and not a reason to skip. */
    public TestTools(boolean required) {
        this.required = required;
    }

    public void provide() throws IOException, InterruptedException {
        provide(TestTools::missing);
        // Debian's own kubectl is too old, so this one can only be named.
        if (Kustomize.find().isEmpty()) {
            report("Missing: %s. Install it as the Kubernetes documentation describes.".formatted(Kustomize.NEEDED));
        }
    }

    /** PostGIS, then pgRouting, whose package is named after the PostgreSQL that is there, and the import's peer. */
    public void provideForBenchmarks() throws IOException, InterruptedException {
        provide(() -> PrivatePostgres.findPrograms().isEmpty() ? List.of(POSTGIS) : List.of());
        Optional<Path> programs = PrivatePostgres.findPrograms();
        if (programs.isPresent()) {
            provide(() -> missingPgRouting(programs.get()));
        }
        provide(() -> Programs.find("osm2pgrouting").isPresent()
                        && Programs.find("osmium").isPresent()
                ? List.of()
                : List.of(new Tool("osm2pgrouting and Osmium", List.of("osm2pgrouting", "osmium-tool"))));
    }

    private void provide(Survey survey) throws IOException, InterruptedException {
        List<Tool> missing = survey.missing();
        if (!missing.isEmpty()
                && Programs.find("apt-get").isPresent()
                && (Programs.isRoot() || succeeds("sudo", "-n", "true"))) {
            System.out.println("Installing " + names(missing) + " from the system's packages ...");
            apt(List.of("update"));
            apt(Stream.concat(Stream.of("install", "--yes", "--no-install-recommends"), packages(missing))
                    .toList());
            missing = survey.missing();
        }
        if (missing.isEmpty()) {
            return;
        }
        report(
                "Missing: %s. On Debian or Ubuntu: sudo apt-get install %s. Elsewhere, install them with the system's package manager."
                        .formatted(names(missing), packages(missing).collect(Collectors.joining(" "))));
    }

    private void report(String advice) {
        if (required) {
            throw new LaunchException(advice);
        }
        System.out.println(advice + " The checks that need them will be skipped.");
    }

    private static List<Tool> missing() throws IOException, InterruptedException {
        List<Tool> missing = new ArrayList<>();
        if (PrivatePostgres.findPrograms().isEmpty() && !succeeds("docker", "info")) {
            missing.add(POSTGIS);
        }
        if (Programs.chromium().isEmpty()) {
            missing.add(new Tool("Chromium", List.of("chromium")));
        }
        if (Programs.find("ogr2ogr").isEmpty()) {
            missing.add(new Tool("GDAL", List.of("gdal-bin")));
        }
        if (Programs.find("shellcheck").isEmpty()) {
            missing.add(new Tool("ShellCheck", List.of("shellcheck")));
        }
        if (Programs.find("curl").isEmpty() || Programs.find("jq").isEmpty()) {
            missing.add(new Tool("curl and jq", List.of("curl", "jq")));
        }
        return missing;
    }

    private static List<Tool> missingPgRouting(Path programs) throws IOException, InterruptedException {
        // It prints the folder, and then a line such as "PostgreSQL 15.4 (Debian 15.4-1)".
        List<String> config = Programs.capture(
                        List.of(programs.resolve("pg_config").toString(), "--sharedir", "--version"))
                .output()
                .lines()
                .toList();
        if (Files.exists(Path.of(config.get(0), "extension", "pgrouting.control"))) {
            return List.of();
        }
        String major = config.get(1).replaceFirst("\\D*(\\d+).*", "$1");
        return List.of(new Tool("pgRouting", List.of("postgresql-" + major + "-pgrouting")));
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

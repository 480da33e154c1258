package org.hinan.standalone;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hinan.standalone.machine.Installation;
import org.hinan.standalone.machine.Programs;
import picocli.CommandLine.Command;

/** Builds the archives of a release. */
@Command(name = "dist", description = "Builds the archives that run with only a Java runtime.")
final class DistCommand implements Callable<Integer> {

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path root = Installation.current().checkout("dist");
        List<String> command = Programs.maven();
        command.addAll(List.of("--quiet", "-DskipTests", "--projects", "distribution", "--also-make", "package"));
        System.out.println("Building the archives.");
        int status = Programs.show(root, command);
        if (status == 0) {
            Path archive = root.resolve("distribution/target/hinan-" + Installation.version());
            System.out.printf("  %s.tar.gz%n  %s.zip%nEach has a .sha256 beside it.%n", archive, archive);
        }
        return status;
    }
}

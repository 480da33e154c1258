package org.hinan.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hinan.standalone.machine.Installation;
import org.hinan.standalone.machine.Programs;
import org.hinan.standalone.machine.TestTools;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** Runs every test and linter of a checkout, having first got the tools that they need. */
@Command(name = "test", description = "Runs every test and linter. Further arguments go to Maven.")
final class TestCommand implements Callable<Integer> {

    @Unmatched
    List<String> mavenArguments = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path root = Installation.current().checkout("test");
        new TestTools(System.getenv("CI") != null).provide();
        Optional<Path> shellcheck = Programs.find("shellcheck");
        if (shellcheck.isPresent() && Programs.show(root, checkScripts(shellcheck.get(), root)) != 0) {
            return 1;
        }
        List<String> command = Programs.maven();
        command.add("verify");
        command.addAll(mavenArguments);
        return Programs.show(root, command);
    }

    private static List<String> checkScripts(Path shellcheck, Path root) throws IOException {
        try (Stream<Path> imageScripts = Files.list(root.resolve("docker"))) {
            return Stream.concat(
                            Stream.of(shellcheck.toString(), "hinan", ".ci/run", "distribution/src/launchers/hinan"),
                            imageScripts.map(Path::toString))
                    .toList();
        }
    }
}

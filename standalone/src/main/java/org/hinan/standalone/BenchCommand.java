package org.hinan.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hinan.standalone.machine.Installation;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.Programs;
import org.hinan.standalone.machine.TestTools;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the benchmarks in a JVM of their own, which keeps the peers off this one's class path. */
@Command(name = "bench", description = "Times Hinan beside its peers, and says whether each target holds.")
final class BenchCommand implements Callable<Integer> {

    @Option(
            names = "--shared",
            paramLabel = "FOLDER",
            description = "The real towns. By default, 'shared' beside the checkout.")
    @Nullable
    Path shared;

    @Parameters(paramLabel = "NAME", description = "The benchmarks to run, such as 'routes'. All by default.")
    List<String> names = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path root = Installation.current().checkout("bench");
        Path jar = root.resolve("benchmarks/target/benchmarks.jar");
        if (!Files.exists(jar.resolveSibling("lib"))) {
            throw new LaunchException("The benchmarks are not built. Run './hinan bench', which builds them.");
        }
        Path folder = (shared == null ? root.resolveSibling("shared") : shared).toAbsolutePath();
        if (!Files.isDirectory(folder.resolve("data"))) {
            throw new LaunchException(
                    "The benchmarks read real towns from %s, which is absent. docs/benchmarks.md lists the files. Put them there, or name their folder with --shared."
                            .formatted(folder.resolve("data")));
        }
        new TestTools(false).provideForBenchmarks();

        List<String> command = Programs.java(root, jar);
        // The launcher's options put off the optimising compiler, which would leave the peers cold for longer.
        command.removeIf(argument -> argument.startsWith("@"));
        command.add(1, "-Xmx2g");
        command.addAll(List.of(root.toString(), folder.toString()));
        command.addAll(names);
        Process benchmarks = new ProcessBuilder(command).inheritIO().start();
        // A SIGTERM reaches this process alone, and the other has servers to stop.
        Runtime.getRuntime().addShutdownHook(new Thread(benchmarks::destroy, "shutdown"));
        return benchmarks.waitFor();
    }
}

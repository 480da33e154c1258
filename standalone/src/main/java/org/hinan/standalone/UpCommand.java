package org.hinan.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hinan.platform.access.Sha256;
import org.hinan.standalone.load.ApiClient;
import org.hinan.standalone.load.FirstTowns;
import org.hinan.standalone.machine.Ports;
import org.hinan.standalone.suite.Cleanup;
import org.hinan.standalone.suite.DataFolder;
import org.hinan.standalone.suite.Launch;
import org.hinan.standalone.suite.OneProcessSuite;
import org.hinan.standalone.suite.Settings;
import org.hinan.standalone.suite.SplitSuite;
import org.hinan.standalone.suite.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts the suite, loads the first towns, and serves until it is told to stop. */
@Command(name = "up", description = "Starts the suite in the foreground. Ctrl-C or SIGTERM stops it.")
final class UpCommand implements Callable<Integer> {

    @Option(names = "--split", description = "Runs five processes on PostGIS, as in production.")
    boolean split;

    @Option(
            names = "--rehearse",
            hidden = true,
            description = "Starts on the sample town in this folder, and stops again.")
    @Nullable
    Path rehearsal;

    @Parameters(
            paramLabel = "FILE",
            description = "OpenStreetMap extracts, each loaded as an area named after its file.")
    List<Path> extracts = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        FirstTowns.requireReadable(extracts);
        Settings settings = rehearsal == null
                ? Settings.from(System.getenv()).requireFreePort()
                : new Settings(Ports.free(1)[0], rehearsal, null, null);
        Cleanup cleanup = new Cleanup();
        Runtime.getRuntime().addShutdownHook(new Thread(cleanup::run, "shutdown"));
        DataFolder folder = cleanup.start(() -> DataFolder.open(settings.data()));
        String adminKey = settings.adminKey() != null ? settings.adminKey() : folder.secret("admin-key");
        Files.writeString(folder.holdFile(), "");

        Launch launch = new Launch(settings, folder, adminKey, cleanup);
        Suite suite = split ? SplitSuite.start(launch) : OneProcessSuite.start(launch);
        new FirstTowns(new ApiClient(settings.address(), adminKey), folder, databaseName(settings)).load(extracts);
        Files.delete(folder.holdFile());
        if (rehearsal != null) {
            return 0;
        }

        String shownArea = extracts.isEmpty() ? "" : "?area=" + FirstTowns.areaOf(extracts.get(0));
        System.out.println();
        System.out.println("Hinan is ready.");
        System.out.println("  Dashboard  " + settings.address() + "/" + shownArea
                + (settings.adminKey() == null ? "#key=" + adminKey : ""));
        System.out.println("  API        " + settings.address() + "/docs");
        System.out.println(
                "  Admin key  " + (settings.adminKey() == null ? folder.resolve("admin-key") : "from HINAN_ADMIN_KEY"));
        suite.awaitFailure();
        return 1;
    }

    private String databaseName(Settings settings) {
        if (settings.database() != null) {
            return Sha256.hex(settings.database().url()).substring(0, 8);
        }
        return split ? "postgres" : "embedded";
    }
}

package org.hinan.standalone;

import org.hinan.standalone.machine.Installation;
import org.hinan.standalone.machine.LaunchException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code hinan} command. */
@Command(
        name = "hinan",
        description = "Earthquake decision support: street risk, safe routes, shelter plans and road repair.",
        subcommands = {
            UpCommand.class,
            ImportCommand.class,
            SampleCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            TestCommand.class,
            BenchCommand.class,
            DistCommand.class
        })
public final class Hinan {

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @CommandLine.Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean version;

    private Hinan() {}

    public static void main(String[] args) {
        CommandLine hinan = new CommandLine(new Hinan());
        hinan.getCommandSpec().version("Hinan " + Installation.version());
        int status = hinan.setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof LaunchException)) {
                        throw failure;
                    }
                    System.err.println("hinan: " + failure.getMessage());
                    return 1;
                })
                .execute(args);
        System.exit(status);
    }
}

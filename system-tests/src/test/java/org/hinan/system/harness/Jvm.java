package org.hinan.system.harness;

import java.util.List;
import java.util.stream.Stream;
import org.hinan.standalone.machine.Programs;

/** How a test starts one of the suite's programs. */
public enum Jvm {
    /** With the usual compilers and collector. */
    USUAL(),
    /**
     * For a process that ends before the optimising compiler has paid for itself. It starts on under half the processor
     * time, and is slower at a long search.
     */
    BRIEF(
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=160m",
            "-XX:+UseSerialGC",
            "-Xms512m",
            "-XX:MetaspaceSize=256m");

    /** Jobs have the lowest priority, at which the tests that run beside one would starve it. */
    private static final String EQUAL_PRIORITIES = "-XX:ThreadPriorityPolicy=0";

    private final List<String> options;

    Jvm(String... options) {
        this.options =
                Stream.concat(Stream.of(options), Stream.of(EQUAL_PRIORITIES)).toList();
    }

    /** The command that runs a jar of the checkout. Arguments can be added. */
    public List<String> command(String jar) {
        List<String> command = Programs.java(RunningSuite.ROOT, RunningSuite.ROOT.resolve(jar));
        command.addAll(command.indexOf("-jar"), options);
        return command;
    }

    /** The same options, as {@code JAVA_OPTS} gives them. */
    String options() {
        return String.join(" ", options);
    }
}

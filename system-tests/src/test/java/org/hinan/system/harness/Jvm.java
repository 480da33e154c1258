package org.hinan.system.harness;

import java.util.List;
import org.hinan.standalone.machine.Programs;

/** How a test starts one of the suite's programs. */
public enum Jvm {
    /** With the launcher's options alone. */
    USUAL,
    /** For a process that serves one test. It starts on a third less processor time, and is slower at a long search. */
    BRIEF;

    /** The command that runs a jar of the checkout. Arguments can be added. */
    public List<String> command(String jar) {
        List<String> command = Programs.java(RunningSuite.ROOT, RunningSuite.ROOT.resolve(jar));
        command.addAll(1, options());
        return command;
    }

    List<String> options() {
        return this == BRIEF ? List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms512m") : List.of();
    }
}

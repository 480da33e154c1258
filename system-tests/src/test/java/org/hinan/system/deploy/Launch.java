package org.hinan.system.deploy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hinan.standalone.machine.Programs;
import org.hinan.system.harness.Scratch;

/** Starts a program of an image as a container engine would: with the given variables, and none of this process's. */
record Launch(String image, String program, List<String> arguments, Map<String, String> variables, long memoryBytes) {

    /** Through the image's entry point. */
    static Launch of(String image, List<String> arguments, Map<String, String> variables, long memoryBytes)
            throws Exception {
        return new Launch(image, Images.entryPoint(), arguments, variables, memoryBytes);
    }

    ProcessBuilder process() throws Exception {
        Path temporary = Files.createDirectory(Scratch.folder().resolve("tmp"));
        List<String> command = new ArrayList<>(List.of(Images.rootOf(image) + program));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(temporary.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(List.of("PATH"));
        // These stand for the base image and the container's limits, and add what makes a short-lived JVM cheaper.
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put(
                "JDK_JAVA_OPTIONS",
                "-XX:MaxRAM=%d \"-Djava.io.tmpdir=%s\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:InitialRAMPercentage=25 -XX:MetaspaceSize=256m"
                        .formatted(memoryBytes, temporary));
        environment.putAll(variables);
        return builder;
    }

    Programs.Outcome run() throws Exception {
        return Programs.capture(process());
    }
}

package org.hinan.bench.harness;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The machine that the figures were measured on. */
public final class Hardware {

    private Hardware() {}

    /** The processor, memory, system and Java runtime, and how busy the machine is. */
    public static String describe() throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "%s, %d cores, %.0f GB; %s; Java %s with a %.0f GB heap; load average %.1f.",
                processor(),
                system.getAvailableProcessors(),
                system.getTotalMemorySize() / 0x1p30,
                system.getName(),
                System.getProperty("java.version"),
                Runtime.getRuntime().maxMemory() / 0x1p30,
                system.getSystemLoadAverage());
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}

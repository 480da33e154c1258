package org.hinan.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Hardware;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.suite.Cleanup;
import org.springframework.beans.BeanUtils;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.util.ClassUtils;

/** Runs benchmarks and prints their figures. The status is 1 if a target is missed or a benchmark cannot finish. */
public final class Bench {

    private Bench() {}

    /** Takes the checkout, the folder of real files, and then the names of the benchmarks to run, if not all. */
    public static void main(String[] args) throws IOException {
        List<Benchmark> chosen;
        try {
            chosen = choose(List.of(args).subList(2, args.length));
        } catch (LaunchException refusal) {
            System.err.println("hinan: " + refusal.getMessage());
            System.exit(2);
            return;
        }
        Cleanup cleanup = new Cleanup();
        Runtime.getRuntime().addShutdownHook(new Thread(cleanup::run, "shutdown"));
        Lab lab = new Lab(Path.of(args[0]), Path.of(args[1]), cleanup);
        Report report = new Report();
        long start = System.nanoTime();
        chosen.forEach(benchmark -> run(benchmark, lab, report));
        System.out.println(report.verdict());
        System.out.printf("%s%nThe run took %.0f s.%n", Hardware.describe(), (System.nanoTime() - start) / 1e9);
        System.exit(report.allHold() ? 0 : 1);
    }

    /** One benchmark's failure does not cost the figures of the others. */
    private static void run(Benchmark benchmark, Lab lab, Report report) {
        System.err.print("Running " + benchmark.name() + " ... ");
        long start = System.nanoTime();
        report.begin(benchmark.name() + ": " + benchmark.title());
        try {
            benchmark.run(lab, report);
        } catch (LaunchException missing) {
            report.unfinished(String.valueOf(missing.getMessage()));
        } catch (Exception failure) {
            failure.printStackTrace(System.err);
            report.unfinished(failure.toString());
        }
        System.err.printf("%.0f s%n", (System.nanoTime() - start) / 1e9);
        System.out.println(report.text());
    }

    /** The benchmarks with these names, or all of them for no names. */
    static List<Benchmark> choose(List<String> names) {
        List<Benchmark> all = discover();
        List<String> known = all.stream().map(Benchmark::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new LaunchException(
                        "There is no benchmark '%s'. Choose from: %s.".formatted(name, String.join(", ", known)));
            }
        }
        return all.stream()
                .filter(benchmark -> names.isEmpty() || names.contains(benchmark.name()))
                .toList();
    }

    private static List<Benchmark> discover() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AssignableTypeFilter(Benchmark.class));
        return scanner.findCandidateComponents(Bench.class.getPackageName()).stream()
                .map(found -> ClassUtils.resolveClassName(requireNonNull(found.getBeanClassName()), null))
                .map(type -> BeanUtils.instantiateClass(type, Benchmark.class))
                .sorted(Comparator.comparing(Benchmark::name))
                .toList();
    }
}

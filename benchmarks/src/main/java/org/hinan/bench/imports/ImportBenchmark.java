package org.hinan.bench.imports;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.LiveSuite;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Timing;
import org.hinan.bench.harness.Town;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.Programs;
import tools.jackson.databind.JsonNode;

/** Malta against osm2pgrouting, and the cost of ten times the rows. */
final class ImportBenchmark implements Benchmark {
    private static final int ROUNDS = 3;
    private static final int FEW_ROWS = 20_000;

    private int areas;

    @Override
    public String name() {
        return "imports";
    }

    @Override
    public String title() {
        return "imports against osm2pgrouting, and at ten times the rows";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        Path folder = lab.scratch();
        try (LiveSuite suite = lab.suite()) {
            compareWithPeer(lab, suite, folder, report);
            compareSizes(suite, "people", "people as CSV", ImportBenchmark::people, folder, report);
            compareSizes(suite, "buildings", "buildings as GeoJSON", ImportBenchmark::buildings, folder, report);
        }
    }

    private void compareWithPeer(Lab lab, LiveSuite suite, Path folder, Report report) throws Exception {
        Path extract = lab.file(Town.Source.MALTA);
        // The peer reads only XML, and gets just the roads. Making that file is not timed.
        Path roads = folder.resolve("roads.osm");
        succeed(List.of("osmium", "tags-filter", extract.toString(), "w/highway", "-o", roads.toString()));
        Database database = lab.newDatabase();
        URI server = URI.create(database.url().substring("jdbc:".length()));
        List<String> command = List.of(
                "osm2pgrouting",
                "--clean",
                "--file",
                roads.toString(),
                "--conf",
                "/usr/share/osm2pgrouting/mapconfig.xml",
                "--host",
                server.getHost(),
                "--port",
                Integer.toString(server.getPort()),
                "--dbname",
                server.getPath().substring(1),
                "--username",
                database.user(),
                "--password",
                database.password());
        try (Connection connection = Lab.open(database)) {
            Lab.execute(connection, "create extension postgis; create extension pgrouting");
            List<JsonNode> results = new ArrayList<>();
            Timing ours =
                    new Timing(Clock.WALL, round -> results.add(suite.job("PUT", newArea(suite) + "/osm", extract)));
            Timing theirs = new Timing(Clock.WALL, round -> succeed(command));
            Timing.interleave(List.of(ours, theirs), 1, 1);
            Timing.interleave(List.of(ours, theirs), ROUNDS, 1);
            report.ratio(
                    "Malta: roads, buildings and risk map / osm2pgrouting's roads",
                    ours.median(),
                    theirs.median(),
                    Target.atMost(1));
            report.note("Hinan stored %s links and %s buildings, and osm2pgrouting %s links."
                    .formatted(
                            results.get(0).at("/counts/links"),
                            results.get(0).at("/counts/buildings"),
                            Lab.ask(connection, "select count(*) from ways")));
        }
    }

    private void compareSizes(
            LiveSuite suite, String layer, String title, IntFunction<String> content, Path folder, Report report)
            throws Exception {
        List<Timing> sides = new ArrayList<>();
        List<Boolean> whole = new ArrayList<>();
        for (int rows : new int[] {FEW_ROWS, 10 * FEW_ROWS}) {
            Path file = Files.writeString(folder.resolve(layer + rows), content.apply(rows));
            sides.add(new Timing(
                    Clock.WALL,
                    round -> whole.add(suite.job("PUT", newArea(suite) + "/" + layer, file)
                                    .path("imported")
                                    .asInt()
                            == rows)));
        }
        Timing.interleave(sides, 1, 1);
        Timing.interleave(sides, ROUNDS, 1);
        report.ratio(
                "%s: %,d rows / %,d".formatted(title, 10 * FEW_ROWS, FEW_ROWS),
                sides.get(1).median(),
                sides.get(0).median(),
                Target.atMost(12));
        report.percent(
                title + ": imports with every row",
                Collections.frequency(whole, true),
                whole.size(),
                Target.atLeast(100));
    }

    private String newArea(LiveSuite suite) throws Exception {
        String path = "/areas/copy-" + areas++;
        suite.call("PUT", path, Map.of("name", "Copy"));
        return path;
    }

    private static String people(int rows) {
        Random random = new Random(1);
        return IntStream.range(0, rows)
                .mapToObj(row -> String.format(
                        Locale.ROOT,
                        "p%d,%.6f,%.6f,%d%n",
                        row,
                        random.nextDouble(139.6, 139.8),
                        random.nextDouble(35.6, 35.8),
                        1 + row % 4))
                .collect(Collectors.joining("", "id,lon,lat,size\n", ""));
    }

    private static String buildings(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> {
                    double west = 139.6 + row % 500 * 2e-4;
                    double south = 35.6 + Math.floorDiv(row, 500) * 2e-4;
                    return String.format(Locale.ROOT, """
                {"type":"Feature","properties":{"id":"b%1$d","storeys":2},"geometry":{"type":"Polygon","coordinates":\
                [[[%2$.5f,%3$.5f],[%4$.5f,%3$.5f],[%4$.5f,%5$.5f],[%2$.5f,%5$.5f],[%2$.5f,%3$.5f]]]}}""", row, west, south, west + 1e-4, south + 1e-4);
                })
                .collect(Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
    }

    private static void succeed(List<String> command) throws IOException, InterruptedException {
        var outcome = Programs.capture(command);
        if (outcome.status() != 0) {
            throw new LaunchException(command.get(0) + " failed: " + outcome.output());
        }
    }
}

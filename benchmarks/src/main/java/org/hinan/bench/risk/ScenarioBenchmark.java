package org.hinan.bench.risk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Elapsed;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.LiveSuite;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Statistics;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Timing;
import org.hinan.bench.harness.Town;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import tools.jackson.databind.JsonNode;

/** Isolation and closures against the import of the same town, all over HTTP on PostGIS. */
final class ScenarioBenchmark implements Benchmark {

    private static final String AREA = "/areas/baltimore";
    private static final String SCENARIO = AREA + "/scenarios/shaken";

    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 3;
    private static final int SAMPLES = 1000;
    private static final int CLOSURES = 40;
    private static final int MOST_TRIES = 100;

    /** The body of a request for a route. */
    private record Ends(List<Double> from, List<Double> to) {
        static Ends of(Position from, Position to) {
            return new Ends(List.of(from.lon(), from.lat()), List.of(to.lon(), to.lat()));
        }
    }

    /** A request for a route that has a way round one of its links. */
    private record Diversion(Ends request, String link) {}

    @Override
    public String name() {
        return "scenario";
    }

    @Override
    public String title() {
        return "isolation and closures against an import, over HTTP on PostGIS";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        Path extract = lab.file(Town.Source.BALTIMORE);
        try (LiveSuite suite = lab.suite()) {
            suite.call("PUT", AREA, Map.of("name", "Baltimore"));
            suite.job("PUT", AREA + "/osm", extract);
            suite.job("POST", AREA + "/estimates", Map.of("shelters", true, "capacities", true, "people", true));
            suite.job("PUT", SCENARIO, Map.of("model", "probability", "intensity", Town.INTENSITY));

            // Each import goes to an empty area, so that it pays neither for deleting nor for a second risk map.
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                suite.call("PUT", "/areas/copy-" + round, Map.of("name", "Copy"));
            }
            int[] copies = {0};
            List<JsonNode> results = new ArrayList<>();
            Timing imports =
                    new Timing(Clock.WALL, round -> suite.job("PUT", "/areas/copy-" + copies[0]++ + "/osm", extract));
            Timing isolation = new Timing(
                    Clock.WALL,
                    round -> results.add(suite.job(
                            "POST", SCENARIO + "/isolation", Map.of("samples", SAMPLES, "seed", results.size()))));
            Timing.interleave(List.of(imports, isolation), WARM_UP_ROUNDS, 1);
            Timing.interleave(List.of(imports, isolation), ROUNDS, 1);
            report.ratio("1,000 isolation samples / import", isolation.median(), imports.median(), Target.atMost(1));
            long whole = results.stream()
                    .filter(result ->
                            result.findValues("samples").stream().anyMatch(samples -> samples.asInt() == SAMPLES))
                    .count();
            report.percent("isolation runs that drew every sample", whole, results.size(), Target.atLeast(100));

            measureClosures(suite, diversions(suite, lab.town(Town.Source.BALTIMORE)), imports.median(), report);
        }
    }

    private static void measureClosures(LiveSuite suite, List<Diversion> diversions, Elapsed importTime, Report report)
            throws Exception {
        double[] ordinary = new double[CLOSURES];
        double[] extra = new double[CLOSURES];
        int atOnce = 0;
        for (int index = 0; index < CLOSURES; index++) {
            Diversion diversion = diversions.get(index);
            // The first answer pays for lifting the last closure, so the second is the ordinary one.
            linksOf(suite, diversion.request());
            long start = System.nanoTime();
            boolean usedBefore = linksOf(suite, diversion.request()).contains(diversion.link());
            long closing = System.nanoTime();
            JsonNode closure = close(suite, diversion.link());
            int answers = answersUntilDiverted(suite, diversion);
            ordinary[index] = (closing - start) / 1e9;
            extra[index] = (System.nanoTime() - closing) / 1e9 - ordinary[index];
            atOnce += usedBefore && answers == 1 ? 1 : 0;
            lift(suite, closure);
        }
        report.ratio(
                "closure / import",
                new Elapsed(Statistics.percentile(extra, 50), Clock.WALL),
                importTime,
                Target.atMost(0.02));
        report.percent("closures that the very next route avoids", atOnce, CLOSURES, Target.atLeast(100));
        report.time("an ordinary route answer", new Elapsed(Statistics.percentile(ordinary, 50), Clock.WALL));
    }

    private static int answersUntilDiverted(LiveSuite suite, Diversion diversion) throws Exception {
        for (int answers = 1; answers <= MOST_TRIES; answers++) {
            if (!linksOf(suite, diversion.request()).contains(diversion.link())) {
                return answers;
            }
        }
        throw new IllegalStateException("Routes still use the closed link " + diversion.link());
    }

    /** Seeded walks of 0.5 to 2 km. Closing each one's middle link once shows that it has a way round, and warms the suite. */
    private static List<Diversion> diversions(LiveSuite suite, Town town) throws Exception {
        StreetNetwork network = town.network();
        SplittableRandom random = new SplittableRandom(1);
        List<Diversion> diversions = new ArrayList<>();
        int refusals = 0;
        while (diversions.size() < CLOSURES) {
            int first = random.nextInt(network.linkCount());
            int last = random.nextInt(network.linkCount());
            double metres =
                    network.shape(first).pointAt(0).distance(network.shape(last).pointAt(0));
            if (metres < 500 || metres > 2000) {
                continue;
            }
            try {
                diversions.add(rehearse(
                        suite, Ends.of(network.positionOf(new Spot(first, 0)), network.positionOf(new Spot(last, 0)))));
            } catch (LiveSuite.Refusal refusal) {
                if (refusal.status() != 422 || ++refusals > MOST_TRIES) {
                    throw refusal;
                }
            }
        }
        return diversions;
    }

    private static Diversion rehearse(LiveSuite suite, Ends request) throws Exception {
        List<String> links = linksOf(suite, request);
        Diversion diversion = new Diversion(request, links.get(links.size() / 2));
        JsonNode closure = close(suite, diversion.link());
        try {
            answersUntilDiverted(suite, diversion);
        } finally {
            lift(suite, closure);
        }
        return diversion;
    }

    private static JsonNode close(LiveSuite suite, String link) throws Exception {
        return suite.call("POST", AREA + "/closures", Map.of("links", List.of(link)));
    }

    private static void lift(LiveSuite suite, JsonNode closure) throws Exception {
        suite.call("DELETE", AREA + "/closures/" + closure.path("id").asString());
    }

    private static List<String> linksOf(LiveSuite suite, Ends request) throws Exception {
        return suite.call("POST", SCENARIO + "/routes", request)
                .requiredAt("/route/links")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }
}

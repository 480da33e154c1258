package org.hinan.bench.phones;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.LiveSuite;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Town;
import org.hinan.network.task.Deadline;
import tools.jackson.databind.JsonNode;

/**
 * The request rate of my-shelter beside that of a constant reply, both through the gateway to the same service. The
 * client is a bare socket: a heavier one would add the same cost to both, and flatter the ratio.
 */
final class PhoneBenchmark implements Benchmark {
    private static final String AREA = "/areas/porto";
    private static final String PUBLIC = "/api/v1/public" + AREA;
    private static final int POSITIONS = 4000;
    private static final int CHECKED_SEATS = 1000;
    private static final int CONNECTIONS = 64;
    private static final double ROUND_SECONDS = 4;
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 7;

    /** What one round came to. */
    private record Load(long answers, long errors, long bytes, double seconds) {

        double rate() {
            return answers / seconds;
        }
    }

    @Override
    public String name() {
        return "phones";
    }

    @Override
    public String title() {
        return "my-shelter against a constant reply, through the gateway on PostGIS";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        try (LiveSuite suite = lab.suite()) {
            List<JsonNode> seats = publish(lab, suite);
            checkSeats(suite, seats, report);
            List<String> asked = positions(seats);
            List<String> paths = answerable(suite, asked);
            List<Load> constant = new ArrayList<>();
            List<Load> instructed = new ArrayList<>();
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                constant.add(load(suite.port(), List.of(PUBLIC + "/ping")));
                instructed.add(load(suite.port(), paths));
            }
            Load above = median(instructed);
            Load below = median(constant);
            report.value(
                    "my-shelter / constant reply, requests a second",
                    "%.0f / %.0f".formatted(above.rate(), below.rate()),
                    above.rate() / below.rate(),
                    Target.atLeast(0.5));
            List<Load> all =
                    Stream.concat(constant.stream(), instructed.stream()).toList();
            long answers = all.stream().mapToLong(Load::answers).sum();
            report.value(
                    "errors",
                    "of " + answers,
                    (double) all.stream().mapToLong(Load::errors).sum(),
                    Target.atMost(0));
            report.percent("positions that have a way to a shelter", paths.size(), asked.size(), Target.atLeast(95));
            report.note(
                    "%d connections, and the median of %d alternating rounds of %.0f s. An instruction has %d bytes on average, uncompressed."
                            .formatted(CONNECTIONS, ROUNDS, ROUND_SECONDS, above.bytes() / above.answers()));
        }
    }

    /** Gives the seats of the plan. */
    private static List<JsonNode> publish(Lab lab, LiveSuite suite) throws Exception {
        suite.call("PUT", AREA, Map.of("name", "Porto"));
        suite.job("PUT", AREA + "/osm", lab.file(Town.Source.PORTO));
        suite.job("PUT", AREA + "/shelters", lab.file("cases/festival/shelters.csv"));
        suite.job("PUT", AREA + "/people", lab.file("cases/festival/people.csv"));
        JsonNode plan =
                suite.job("POST", AREA + "/scenarios/default/assignments", Map.of("method", "congestion-aware"));
        suite.call(
                "PUT", AREA + "/published", Map.of("assignment", plan.path("id"), "confirm", List.of("ignores-risk")));
        return suite.call("GET", "/assignments/" + plan.path("id").asString() + "/people?limit=100000")
                .path("items")
                .valueStream()
                .filter(seat -> seat.hasNonNull("shelter"))
                .toList();
    }

    /** The risk of a route stands for its streets, which the list of seats does not give. */
    private static void checkSeats(LiveSuite suite, List<JsonNode> seats, Report report) throws Exception {
        int checked = 0;
        int same = 0;
        for (int index = 0; index < seats.size(); index += Math.max(1, seats.size() / CHECKED_SEATS)) {
            JsonNode seat = seats.get(index);
            JsonNode told = suite.call(
                    "POST",
                    "/public" + AREA + "/my-shelter",
                    Map.of("position", List.of(seat.path("lon"), seat.path("lat")), "person", seat.path("person")));
            checked++;
            if (told.at("/shelter/id").equals(seat.path("shelter"))
                    && Math.abs(told.at("/route/risk").asDouble()
                                    - seat.path("risk").asDouble())
                            < 1e-5) {
                same++;
            }
        }
        report.percent("planned parties given their own shelter and route", same, checked, Target.atLeast(100));
    }

    /** Half stand where a party of the festival does, and half up to 100 m from one. */
    private static List<String> positions(List<JsonNode> seats) {
        Random random = new Random(1);
        List<String> paths = new ArrayList<>();
        while (paths.size() < POSITIONS) {
            JsonNode party = seats.get(random.nextInt(seats.size()));
            double degrees = paths.size() % 2 == 0 ? 0 : 0.0007;
            paths.add(String.format(
                    Locale.ROOT,
                    "%s/my-shelter?lon=%.7f&lat=%.7f&person=phone-%d",
                    PUBLIC,
                    party.path("lon").asDouble() + degrees * random.nextDouble(-1, 1),
                    party.path("lat").asDouble() + degrees * random.nextDouble(-1, 1),
                    paths.size()));
        }
        return paths;
    }

    /** A point in a walled yard is rightly refused, and that is no error of the service. */
    private static List<String> answerable(LiveSuite suite, List<String> paths) throws Exception {
        List<String> kept = new ArrayList<>();
        for (String path : paths) {
            try {
                suite.call("GET", path.substring("/api/v1".length())).requiredAt("/route/steps/0");
                kept.add(path);
            } catch (LiveSuite.Refusal refusal) {
                if (refusal.status() != 422) {
                    throw refusal;
                }
            }
        }
        return kept;
    }

    private static Load median(List<Load> rounds) {
        return rounds.stream()
                .skip(WARM_UP_ROUNDS)
                .sorted(Comparator.comparingDouble(Load::rate))
                .toList()
                .get(ROUNDS / 2);
    }

    private static Load load(int port, List<String> paths) throws InterruptedException, ExecutionException {
        AtomicLong answers = new AtomicLong();
        AtomicLong errors = new AtomicLong();
        AtomicLong bytes = new AtomicLong();
        long start = System.nanoTime();
        Deadline deadline = Deadline.inSeconds(ROUND_SECONDS);
        Callable<Boolean> caller = () -> {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.setSoTimeout(60_000);
                InputStream in = new BufferedInputStream(socket.getInputStream());
                while (!deadline.passed()) {
                    String path = paths.get((int) (answers.getAndIncrement() % paths.size()));
                    socket.getOutputStream()
                            .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n")
                                    .getBytes(StandardCharsets.US_ASCII));
                    errors.addAndGet(line(in).startsWith("HTTP/1.1 200") ? 0 : 1);
                    bytes.addAndGet(skipAnswer(in));
                }
            }
            return true;
        };
        ExecutorService pool = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(CONNECTIONS, caller))) {
                done.get();
            }
        } finally {
            pool.shutdown();
        }
        return new Load(answers.get(), errors.get(), bytes.get(), (System.nanoTime() - start) / 1e9);
    }

    /** Reads past the headers and the body, chunked or not, and gives the length of the body. */
    private static int skipAnswer(InputStream in) throws IOException {
        int length = -1;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            if (header.regionMatches(true, 0, "Content-Length:", 0, "Content-Length:".length())) {
                length = Integer.parseInt(
                        header.substring(header.indexOf(':') + 1).strip());
            }
        }
        if (length >= 0) {
            return in.readNBytes(length).length;
        }
        int total = 0;
        int chunk;
        do {
            chunk = Integer.parseInt(line(in), 16);
            total += in.readNBytes(chunk).length;
            line(in);
        } while (chunk > 0);
        return total;
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new IOException("The gateway closed the connection.");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}

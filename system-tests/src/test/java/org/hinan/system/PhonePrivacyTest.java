package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.system.harness.LiveHamlet.ME;
import static org.hinan.system.harness.LiveHamlet.brief;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Postgis;
import org.hinan.system.harness.RunningSuite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is kept of a phone, and how much one address can take. The town is drawn in {@link Hamlet}. */
class PhonePrivacyTest {
    private static final List<Double> A = Hamlet.node('A');

    @ParameterizedTest
    @EnumSource
    void oneAddressGetsAQuarterOfAShelterAndThenInstructionsWithNoHold(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.report("east", "capacity", 20);
        List<LiveHamlet.Phone> phones = IntStream.range(0, 30)
                .mapToObj(phone -> town.with("X-Forwarded-For", "198.51.100." + phone + ", 203.0.113.7")
                        .with("Hinan-Client", "forged-" + phone)
                        .register(A, 1))
                .toList();

        assertThat(phones.subList(0, 5))
                .allSatisfy(phone -> assertThat(brief(phone.first())).isEqualTo("east held: AB BE"));
        assertThat(phones.subList(5, 30))
                .allSatisfy(phone -> assertThat(brief(phone.first())).isEqualTo("east: AB BE"));
        phones.forEach(phone -> {
            phone.arrive();
            phone.api().delete(ME).expect(204);
        });
        LiveHamlet.Phone next = town.with("X-Forwarded-For", "203.0.113.7").register(A, 1);
        assertThat(town.rooms()).contains("east 5+0, 15 left");
        assertThat(brief(town.with("X-Forwarded-For", "203.0.113.8")
                        .register(A, 6)
                        .first()))
                .isEqualTo("east held: AB BE");

        town.report("east", "occupancy", 5);
        assertThat(brief(next.now())).isEqualTo("east held: AB BE");
    }

    @ParameterizedTest
    @EnumSource
    void holdersThatAClosureMovesKeepTheirHoldsWhateverTheShare(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin()).with("X-Forwarded-For", "203.0.113.7");
        town.register(Hamlet.point(0, -300), 2);
        LiveHamlet.Phone moved = town.register(A, 2);

        town.report("east", "status", "closed");

        assertThat(brief(moved.now())).isEqualTo("south held: AF");
    }

    @ParameterizedTest
    @EnumSource
    void aPurgeDeletesRegistrationsAndHoldsButNotOccupancy(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone walking = town.register(A, 2);
        town.register(A, 3).arrive();

        assertThat(town.admin()
                        .delete(town.area() + "/people/registered")
                        .expect(200)
                        .path("evacuees")
                        .asInt())
                .isEqualTo(2);

        assertThat(walking.poll()).isEqualTo(401);
        assertThat(town.rooms()).contains("east 3+0, 7 left");
    }

    @ParameterizedTest
    @EnumSource
    void noPositionTokenOrAddressReachesALogOrAMetric(Deployment deployment) throws Exception {
        RunningSuite suite = deployment.suite();
        LiveHamlet town = LiveHamlet.of(suite.admin()).with("X-Forwarded-For", "203.0.113.77");
        String query = town.open("/my-shelter?lon=139.7012345&lat=35.7001234");
        LiveHamlet.Phone phone = town.register(List.of(139.7012345, 35.7001234), 1);
        String token = phone.first().path("token").asString();
        town.phones().get(query).expect(200);
        town.phones().get(query + "&profile=ox").problem(400);
        town.phones().get(query.replace("35.7", "36.7")).problem(422);
        town.phones().get(query.replace("my-shelter", "nothing")).problem(404);
        phone.api().send("PATCH", ME, "{\"position\": [139.7012345, 35.7001234").problem(400);
        List<Integer> ports = new ArrayList<>(List.of(suite.port()));
        suite.applications().forEach(application -> ports.add(application.port()));
        for (int port : ports) {
            assertThat(sendRaw(port, "GET " + query + "|{ HTTP/1.1")).contains(" 400");
            assertThat(sendRaw(port, "GET " + query + " HTTP/1.1\r\nAuthorization Bearer " + token))
                    .contains(" 400");
        }
        if (deployment == Deployment.SPLIT) {
            failInTheDatabase(suite, town, token);
        }

        StringBuilder seen = new StringBuilder(suite.console());
        try (Stream<Path> logs = Files.list(suite.data().resolve("logs"))) {
            for (Path log :
                    logs.filter(file -> file.toString().endsWith(".log")).toList()) {
                seen.append(Files.readString(log));
            }
        }
        seen.append(suite.admin().get("/actuator/prometheus").text())
                .append(suite.admin().get("/actuator/prometheus/shelter").text());
        assertThat(seen.toString().lines())
                .anyMatch(line -> line.contains("Started "))
                .anyMatch(line -> line.contains("/my-shelter"))
                .anyMatch(line -> deployment != Deployment.SPLIT || line.contains("refused by the database"));
        assertThat(seen.toString()
                        .lines()
                        .filter(line -> Stream.of("7012345", "7001234", token, "203.0.113.77")
                                .anyMatch(secret -> line.contains(secret.length() == 7 ? "." + secret : secret))))
                .isEmpty();
    }

    /** PostgreSQL quotes the whole row when it refuses one. */
    private static void failInTheDatabase(RunningSuite suite, LiveHamlet town, String token) throws SQLException {
        try (Connection connection = Postgis.connect(suite.database());
                Statement statement = connection.createStatement()) {
            ResultSet rows = statement.executeQuery("select string_agg(evacuee::text, ' ') from evacuee");
            rows.next();
            assertThat(rows.getString(1)).contains("139.7012345").doesNotContain(token, "203.0.113.77");
            statement.execute("alter table evacuee add constraint no_threes check (size <> 3) not valid");
            try {
                town.phones()
                        .post(town.open("/evacuees"), Map.of("position", List.of(139.7012345, 35.7001234), "size", 3))
                        .problem(409);
            } finally {
                statement.execute("alter table evacuee drop constraint no_threes");
            }
        }
    }

    /** A request that no HTTP client would send, and the status line of its answer. */
    private static String sendRaw(int port, String head) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((head + "\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
        }
    }
}

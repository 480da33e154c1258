package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.system.harness.LiveHamlet.brief;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Postgis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Phones under a plan that splits the crowd at A of a {@link Hamlet} over shelters and streets. */
class PlannedWayTest {
    private static final List<Double> A = Hamlet.node('A');

    private static LiveHamlet withParties(Deployment deployment, int... sizes) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        Stream<String> rows = IntStream.range(0, sizes.length)
                .mapToObj(party -> "p" + party + "," + Hamlet.cells('A') + "," + sizes[party]);
        town.admin()
                .result(
                        "PUT",
                        town.area() + "/people",
                        Hamlet.csv(Stream.concat(Stream.of("id,lon,lat,size"), rows)
                                .toArray(String[]::new)));
        return town;
    }

    private static String shelterOf(LiveHamlet town, Object person) {
        return brief(town.phones()
                .post(town.open("/my-shelter"), Map.of("position", A, "person", person))
                .expect(200));
    }

    @ParameterizedTest
    @EnumSource
    void phonesOnOneSpotAreSpreadAsItsPartiesAre(Deployment deployment) throws Exception {
        LiveHamlet town = withParties(deployment, 9, 3);
        town.publish(town.plan(Map.of("method", "optimal")));

        assertThat(shelterOf(town, "p0")).isEqualTo("east: AB BE");
        assertThat(shelterOf(town, "p1")).isEqualTo("south: AF");
        assertThat(IntStream.range(0, 100)
                        .filter(phone -> shelterOf(town, "phone-" + phone).startsWith("south"))
                        .count())
                .isBetween(15L, 35L);
        assertThat(IntStream.range(0, 10)
                        .mapToObj(call -> brief(town.myShelter(A)))
                        .distinct())
                .hasSize(1);
        IntStream.range(0, 12).forEach(phone -> town.register(A, 1));
        assertThat(town.rooms()).containsExactly("east 0+9, 1 left", "south 0+3, 7 left");
    }

    @ParameterizedTest
    @EnumSource
    void eachPartyOfACongestionAwarePlanIsToldItsOwnStreets(Deployment deployment) throws Exception {
        LiveHamlet town =
                withParties(deployment, IntStream.generate(() -> 50).limit(100).toArray());
        String plan = town.plan(Map.of("method", "congestion-aware", "capacityFactor", 500));
        town.publish(plan);

        Set<String> ways = new HashSet<>();
        for (JsonNode seat : town.admin().all("/api/v1/assignments/" + plan + "/people")) {
            JsonNode told = town.phones()
                    .post(town.open("/my-shelter"), Map.of("position", A, "person", seat.path("person")))
                    .expect(200);
            assertThat(told.at("/shelter/id")).isEqualTo(seat.path("shelter"));
            assertThat(told.at("/route/risk").asDouble())
                    .isEqualTo(seat.path("risk").asDouble());
            ways.add(brief(told));
        }
        assertThat(ways).hasSizeGreaterThan(1);
    }

    @Test
    void aPlannedDetourIsKeptToUntilItCloses() throws Exception {
        LiveHamlet town = withParties(Deployment.SPLIT, 4);
        String plan = town.plan(Map.of("method", "greedy"));
        // DA, CD and BC backward, and BE forward: the links are numbered in the order of the file.
        byte[] detour = ByteBuffer.allocate(20)
                .putInt(4)
                .putInt(3 * 3 + 1)
                .putInt(2 * 3 + 1)
                .putInt(3 + 1)
                .putInt(4 * 3)
                .array();
        try (Connection connection = Postgis.connect(Deployment.SPLIT.suite().database());
                PreparedStatement insert = connection.prepareStatement("insert into planned_way values (?, 0, ?)")) {
            insert.setString(1, plan);
            insert.setBytes(2, detour);
            insert.execute();
        }
        town.publish(plan);

        assertThat(brief(town.myShelter(A))).isEqualTo("east: DA CD BC BE");
        assertThat(brief(town.myShelter(Hamlet.point(0, -20)))).isEqualTo("east: AF DA CD BC BE");
        LiveHamlet.Phone phone = town.register(A, 1);
        assertThat(brief(phone.moveTo(Hamlet.point(6, 1)))).isEqualTo("east held: AB DA CD BC BE");
        assertThat(brief(phone.moveTo(Hamlet.point(1, 10)))).isEqualTo("east held: DA CD BC BE");

        town.close("CD");
        assertThat(brief(town.myShelter(A))).isEqualTo("east: AB BE");
        assertThat(brief(phone.now())).isEqualTo("east held: DA AB BE");
    }
}

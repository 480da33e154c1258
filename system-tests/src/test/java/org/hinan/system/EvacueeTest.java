package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.system.harness.LiveHamlet.ME;
import static org.hinan.system.harness.LiveHamlet.brief;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.Eventually;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Registered phones, and what staff and closures do to them. The town is drawn in {@link Hamlet}. */
class EvacueeTest {
    private static final List<Double> A = Hamlet.node('A');

    @ParameterizedTest
    @EnumSource
    void aHoldBecomesOccupancyOnceAndACountReplacesIt(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        assertThat(town.rooms()).containsExactly("east 0+0, 10 left", "south 0+0, 10 left");

        LiveHamlet.Phone family = town.register(A, 4);
        LiveHamlet.Phone leaver = town.register(A, 2);
        assertThat(brief(family.first())).isEqualTo("east held: AB BE");
        assertThat(Instant.parse(family.first().path("expiresAt").asString())).isAfter(Instant.now());
        assertThat(family.poll()).isEqualTo(304);
        assertThat(family.now().has("token")).isFalse();
        assertThat(town.rooms()).contains("east 0+6, 4 left");

        family.arrive();
        assertThat(family.arrive().path("arrived").asBoolean()).isTrue();
        assertThat(family.moveTo(A).at("/route/length").asDouble()).isZero();
        leaver.api().delete(ME).expect(204);
        assertThat(leaver.api().get(ME).problem(401)).contains("Register again");
        assertThat(town.rooms()).contains("east 4+0, 6 left");

        town.report("east", "occupancy", 7);
        family.api().delete(ME).expect(204);
        assertThat(town.rooms()).contains("east 7+0, 3 left");
        assertThat(town.admin()
                        .all(town.area() + "/shelters")
                        .get(0)
                        .at("/properties/occupancy")
                        .asInt())
                .isEqualTo(7);
    }

    @ParameterizedTest
    @EnumSource
    void noPartyIsSplitAndWhenAllIsFullAPhoneStillGetsAShelter(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone first = town.register(A, 8);
        assertThat(brief(town.register(A, 3).first())).isEqualTo("south held: AF");
        LiveHamlet.Phone late = town.register(A, 8);
        assertThat(brief(late.first())).isEqualTo("east full: AB BE");
        assertThat(late.first().path("expiresAt").isNull()).isTrue();

        assertThat(brief(town.myShelter(A))).isEqualTo("east: AB BE");
        town.report("east", "occupancy", 2);
        assertThat(brief(town.myShelter(A))).isEqualTo("south: AF");
        town.report("east", "status", "full");
        town.report("south", "status", "full");
        assertThat(brief(town.myShelter(A))).isEqualTo("east full: AB BE");
        assertThat(List.of(first.poll(), late.poll())).containsOnly(304);

        town.report("south", "capacity", 11);
        town.report("south", "status", "open");
        assertThat(brief(late.now())).isEqualTo("south held: AF");
    }

    @ParameterizedTest
    @EnumSource
    void aClosedShelterMovesItsOwnPeopleAndNobodyElse(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone walking = town.register(A, 4);
        LiveHamlet.Phone inside = town.register(A, 1);
        LiveHamlet.Phone other = town.register(Hamlet.point(0, -300), 2);
        inside.arrive();

        town.report("east", "status", "closed");

        assertThat(town.rooms()).containsExactly("south 0+6, 4 left");
        assertThat(walking.poll()).isEqualTo(200);
        assertThat(brief(walking.now())).isEqualTo("south held: AF");
        assertThat(brief(inside.now())).isEqualTo("south held: BE AB AF");
        assertThat(other.poll()).isEqualTo(304);
        assertThat(town.admin()
                        .post(town.area() + "/scenarios/default/routes", Map.of("from", Hamlet.node('B')))
                        .expect(200)
                        .at("/route/shelter/id")
                        .asString())
                .isEqualTo("south");

        town.report("east", "status", "open");
        assertThat(brief(walking.now())).isEqualTo("south held: AF");
    }

    @ParameterizedTest
    @EnumSource
    void aClosedRoadMovesThoseWhoHaveItAheadAndNobodyElse(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone before = town.register(A, 4);
        LiveHamlet.Phone past = town.register(Hamlet.point(250, 0), 1);
        LiveHamlet.Phone within = town.register(Hamlet.point(180, 0), 1);

        town.close("AB");
        assertThat(brief(town.myShelter(A))).isEqualTo("east: DA CD BC BE");
        assertThat(brief(before.now())).isEqualTo("east held: DA CD BC BE");
        assertThat(within.now().path("warnings").toString()).contains("inside closure");
        assertThat(within.api().get(ME).header("ETag"))
                .isEqualTo(within.api().get(ME).header("ETag"));

        town.close("CD");
        Eventually.holds("the hold moves unasked", () -> town.rooms().contains("south 0+4, 6 left"));
        assertThat(brief(before.now())).isEqualTo("south held: AF");
        assertThat(past.poll()).isEqualTo(304);
    }

    @ParameterizedTest
    @EnumSource
    void aWalkerKeepsItsOrderAlongTheWayUnlessItGoesSomewhereElse(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone phone = town.register(A, 1);

        JsonNode halfway = phone.moveTo(Hamlet.point(150, 3));
        assertThat(halfway.at("/route/length").asDouble()).isCloseTo(150, within(0.1));
        assertThat(halfway.path("issuedAt")).isEqualTo(phone.first().path("issuedAt"));
        assertThat(brief(phone.moveTo(Hamlet.point(0, -320)))).isEqualTo("south held: AF");
        assertThat(town.rooms()).containsExactly("east 0+0, 10 left", "south 0+1, 9 left");

        town.admin().result("PUT", town.area() + "/roads", Hamlet.roads("new-"));
        assertThat(brief(phone.now())).isEqualTo("south held: new-AF");
    }

    @ParameterizedTest
    @EnumSource
    void anArrivalAtAShelterThatClosedUnseenIsSentOnFromThere(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone silent = town.register(A, 4);
        LiveHamlet.Phone polling = town.register(A, 1);
        town.report("east", "status", "closed");
        polling.now();
        polling.arrive();

        JsonNode answer = silent.arrive();

        assertThat(brief(answer)).isEqualTo("south held: BE AB AF");
        assertThat(answer.at("/warnings/0").asString()).contains("arrival was not recorded");
        assertThat(town.rooms()).containsExactly("south 1+4, 5 left");
        assertThat(silent.arrive().path("arrived").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void strayingCountsInSmallStepsButADetourDoesNot(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone phone = town.register(A, 1);
        for (int south = 40; south < 300; south += 50) {
            assertThat(brief(phone.moveTo(Hamlet.point(0, -south)))).startsWith("east held");
        }
        assertThat(brief(phone.moveTo(Hamlet.point(0, -340)))).isEqualTo("south held: AF");

        LiveHamlet.Phone diverted = town.register(A, 1);
        town.close("AB");
        diverted.now();
        assertThat(brief(diverted.moveTo(Hamlet.point(0, -250)))).startsWith("east held");
    }

    @ParameterizedTest
    @EnumSource
    void aRetryGetsItsOwnRegistrationAndNobodyElses(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin()).with("Idempotency-Key", "1");

        LiveHamlet.Phone first = town.register(A, 4);
        LiveHamlet.Phone retry = town.register(A, 4);
        LiveHamlet.Phone stranger = town.register(Hamlet.node('B'), 1);

        assertThat(retry.first()).isEqualTo(first.first());
        assertThat(retry.poll()).isEqualTo(304);
        assertThat(stranger.first().path("token")).isNotEqualTo(first.first().path("token"));
        assertThat(town.rooms()).contains("east 0+5, 5 left");

        first.moveTo(Hamlet.point(250, 0));
        town.close("AB", "CD");
        town.report("south", "status", "closed");
        town.phones().post(town.open("/my-shelter"), Map.of("position", A)).problem(422);
        assertThat(town.register(A, 4).first().path("token"))
                .isEqualTo(first.first().path("token"));
    }

    @ParameterizedTest
    @EnumSource
    void thePlansFactorAndDefaultCountUntilStaffGiveACapacity(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.admin()
                .result(
                        "PUT",
                        town.area() + "/shelters",
                        Hamlet.csv(
                                "id,lon,lat,capacity",
                                "east," + Hamlet.cells('E') + ",10",
                                "south," + Hamlet.cells('F') + ","));
        assertThat(town.rooms()).contains("south 0+0, null left");
        assertThat(brief(town.register(Hamlet.point(0, -300), 1).first())).isEqualTo("south: AF");
        LiveHamlet.Phone phone = town.register(A, 1);

        JsonNode published = town.publish(town.plan(Map.of("capacityFactor", 2, "defaultCapacity", 15)));
        assertThat(published.path("warnings").toString()).contains("1 places held");
        assertThat(phone.poll()).isEqualTo(304);
        assertThat(town.rooms()).containsExactly("east 0+1, 19 left", "south 0+0, 30 left");

        town.report("east", "capacity", 7);
        assertThat(town.rooms()).contains("east 0+1, 6 left");
    }

    @ParameterizedTest
    @EnumSource
    void reportsFollowTheirShelterThroughANewFileAndACountLoadsNoSnapshot(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.report("east", "status", "closed");
        // The metric also counts other tests' areas, now and then. A count that loaded a snapshot would do so every
        // time.
        Eventually.holds("two counts load no snapshot", () -> {
            String loads = snapshotLoads(town.admin());
            town.report("south", "occupancy", 2);
            assertThat(town.rooms()).containsExactly("south 2+0, 8 left");
            town.report("south", "occupancy", 3);
            assertThat(town.rooms()).containsExactly("south 3+0, 7 left");
            return snapshotLoads(town.admin()).equals(loads);
        });

        JsonNode imported = town.admin()
                .result(
                        "PUT",
                        town.area() + "/shelters",
                        Hamlet.csv(
                                "id,name,lon,lat,capacity",
                                "east,New Hall," + Hamlet.cells('C') + ",10",
                                "2,East Hall," + Hamlet.cells('E') + ",10",
                                "3,South Park," + Hamlet.cells('F') + ",20"));

        assertThat(imported.path("warnings").toString()).contains("1 of 3 shelters keep");
        assertThat(town.rooms()).containsExactly("east 0+0, 10 left", "3 3+0, 17 left");

        String moved = "2,East Hall," + Hamlet.cells('B');
        assertThat(Api.strings(town.admin()
                        .result("PUT", town.area() + "/shelters", Hamlet.csv("id,name,lon,lat", moved))
                        .path("warnings")))
                .anySatisfy(warning -> assertThat(warning).contains("'East Hall'", "status closed"))
                .anySatisfy(warning -> assertThat(warning).contains("'South Park'", "3 inside"));
    }

    @ParameterizedTest
    @EnumSource
    void reportsOutlastNewEstimates(Deployment deployment) throws Exception {
        Api admin = deployment.admin();
        String area = admin.newArea();
        admin.result(
                "PUT",
                area + "/osm",
                new DrawnMap()
                        .node('A', 0, 0)
                        .node('B', 100, 0)
                        .node('S', 50, 5, "amenity=school")
                        .street("AB")
                        .xml());
        admin.result("POST", area + "/estimates", Map.of());
        String id = URLEncoder.encode(
                admin.all(area + "/shelters").get(0).path("id").asString(), StandardCharsets.UTF_8);
        JsonNode reported = admin.send(
                        "PATCH", area + "/shelters/" + id, Map.of("status", "full", "occupancy", 5, "capacity", 6))
                .expect(200);

        admin.result("POST", area + "/estimates", Map.of());

        assertThat(admin.all(area + "/shelters").get(0).path("properties")).isEqualTo(reported);
        assertThat(Api.strings(reported.path("assumed"))).contains("shelter").doesNotContain("capacity", "status");
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalSaysWhyAndHoldsNothing(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone phone = town.register(A, 1);
        String register = town.open("/evacuees");

        assertThat(town.phones()
                        .post(register, Map.of("position", A, "size", 21))
                        .problem(422))
                .contains("from 1 to 20");
        assertThat(town.phones()
                        .post(register, Map.of("position", List.of(0, 0)))
                        .problem(422))
                .contains("from the nearest usable road");
        assertThat(phone.api()
                        .send("PATCH", ME, Map.of("position", List.of(0, 0)))
                        .problem(422))
                .contains("nearest usable road");
        assertThat(phone.api().send("PATCH", ME, Map.of("arrived", false)).problem(400))
                .contains("nothing to change");
        assertThat(town.phones().get(ME).problem(401)).contains("token");
        assertThat(town.admin().get(ME).problem(401)).contains("unknown");
        assertThat(phone.api().get(town.area()).problem(401)).contains("unknown");
        assertThat(town.admin()
                        .send("PATCH", town.area() + "/shelters/west", Map.of("occupancy", 1))
                        .problem(404))
                .contains("no shelter 'west'");
        assertThat(town.admin()
                        .send("PATCH", town.area() + "/shelters/east", Map.of("occupancy", -1))
                        .problem(400))
                .contains("'occupancy' is -1");
        assertThat(phone.poll()).isEqualTo(304);
        assertThat(town.rooms()).contains("east 0+1, 9 left");

        town.admin().delete(town.area() + "/published").expect(204);
        assertThat(List.of(
                        town.phones().post(register, Map.of("position", A)),
                        town.phones().get(town.open("/shelters")),
                        phone.api().get(ME)))
                .allSatisfy(answer -> assertThat(answer.problem(404)).contains("No evacuation plan"));
        phone.api().delete(ME).expect(204);
    }

    private static String snapshotLoads(Api admin) {
        return admin.get("/actuator/prometheus/shelter")
                .text()
                .lines()
                .filter(line -> line.startsWith("hinan_snapshot_loads_seconds_count"))
                .findFirst()
                .orElseThrow();
    }
}

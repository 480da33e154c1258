package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.system.harness.LiveHamlet.brief;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Eventually;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Postgis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plans for the registered evacuees of a {@link Hamlet}. */
class ReplanTest {
    private static final Map<String, Object> REGISTERED = Map.of("people", "registered", "method", "optimal");

    @ParameterizedTest
    @EnumSource
    void publishingSwapsTheHoldsOfTwoFullShelters(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.register(Hamlet.node('E'), 2).arrive();
        town.report("south", "capacity", 8);
        LiveHamlet.Phone early = town.register(Hamlet.node('A'), 8);
        LiveHamlet.Phone late = town.register(Hamlet.node('B'), 8);
        assertThat(brief(late.first())).isEqualTo("south held: AB AF");

        String plan = town.plan(REGISTERED);
        assertThat(List.of(early.poll(), late.poll())).containsOnly(304);
        assertThat(town.publish(plan).path("moved").asInt()).isEqualTo(2);

        assertThat(town.rooms()).containsExactly("east 2+8, 0 left", "south 0+8, 0 left");
        assertThat(brief(early.now())).isEqualTo("south held: AF");
        assertThat(brief(late.now())).isEqualTo("east held: BE");
        assertThat(town.publish(plan).path("moved").asInt()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aLatecomerKeepsItsPlaceAndNobodyLosesOneToIt(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.report("east", "occupancy", 10);
        LiveHamlet.Phone diverted = town.register(Hamlet.node('B'), 6);
        town.report("east", "occupancy", 0);
        String plan = town.plan(REGISTERED);
        LiveHamlet.Phone latecomer = town.register(Hamlet.node('E'), 6);

        assertThat(town.publish(plan).path("moved").asInt()).isZero();

        assertThat(town.rooms()).containsExactly("east 0+6, 4 left", "south 0+6, 4 left");
        assertThat(List.of(diverted.poll(), latecomer.poll())).containsOnly(304);
    }

    @ParameterizedTest
    @EnumSource
    void aHolderKeepsThePlaceThatThePlanGaveToSomeoneWhoHeldNone(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.report("south", "status", "full");
        LiveHamlet.Phone holder = town.register(Hamlet.node('A'), 10);
        LiveHamlet.Phone nearer = town.register(Hamlet.node('E'), 10);

        town.publish(town.plan(REGISTERED));

        assertThat(brief(holder.now())).isEqualTo("east held: AB BE");
        assertThat(brief(nearer.now())).startsWith("east full");
    }

    @ParameterizedTest
    @EnumSource
    void publishingAgainLeavesAPartyThatHasChangedShelterSince(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        LiveHamlet.Phone phone = town.register(Hamlet.node('A'), 2);
        String plan = town.plan(REGISTERED);
        town.publish(plan);
        phone.moveTo(Hamlet.point(0, -320));

        assertThat(town.publish(plan).path("moved").asInt()).isZero();
        assertThat(brief(phone.now())).isEqualTo("south held: AF");
    }

    @ParameterizedTest
    @EnumSource
    void aReportedCapacityIsNeverMultiplied(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.report("east", "capacity", 4);
        LiveHamlet.Phone phone = town.register(Hamlet.node('B'), 6);

        String plan = town.plan(Map.of("people", "registered", "capacityFactor", 2));
        town.publish(plan);

        assertThat(town.admin()
                        .get("/api/v1/assignments/" + plan)
                        .expect(200)
                        .at("/shelters/0/capacity")
                        .asInt())
                .isEqualTo(4);
        assertThat(town.rooms()).containsExactly("east 0+0, 4 left", "south 0+6, 14 left");
        assertThat(phone.poll()).isEqualTo(304);
    }

    @Test
    void theLongSilentAreLeftOutUnlessTheyHoldAPlace() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.SPLIT.admin());
        town.report("south", "status", "full");
        town.register(Hamlet.node('A'), 7);
        town.register(Hamlet.node('E'), 4);
        try (Connection connection = Postgis.connect(Deployment.SPLIT.suite().database());
                PreparedStatement age = connection.prepareStatement(
                        "update evacuee set located_at = located_at - interval '4 hours' where area_id = ?")) {
            age.setString(1, town.area().substring(town.area().lastIndexOf('/') + 1));
            age.execute();
        }

        assertThat(town.admin().all("/api/v1/assignments/" + town.plan(REGISTERED) + "/people"))
                .singleElement()
                .satisfies(seat -> assertThat(seat.findValue("size").asInt()).isEqualTo(7));
    }

    @Test
    void aPlanThatReadThePartiesBeforeAPurgeIsNotKept() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.SPLIT.admin());
        town.register(Hamlet.node('A'), 2);
        String job;
        try (Connection connection = Postgis.connect(Deployment.SPLIT.suite().database());
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("lock table seat in exclusive mode");
            job = "/api/v1/jobs/"
                    + town.admin()
                            .post(town.area() + "/scenarios/default/assignments", REGISTERED)
                            .expect(202)
                            .path("id")
                            .asString();
            Eventually.holds("the job waits to store its seats", () -> waitsForSeats(statement));
            town.admin().delete(town.area() + "/people/registered").expect(200);
            connection.rollback();
        }

        Eventually.holds("the job fails", () -> town.admin().get(job).text().contains("were purged while"));
    }

    private static boolean waitsForSeats(Statement statement) {
        try (ResultSet locks =
                statement.executeQuery("select 1 from pg_locks where relation = 'seat'::regclass and not granted")) {
            return locks.next();
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @ParameterizedTest
    @EnumSource
    void itsSeatsAreForPlannersAndAPurgeTakesThemButLeavesPhonesAnAnswer(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        String ordinary = "/api/v1/assignments/" + town.plan(Map.of()) + "/people";
        town.report("east", "occupancy", 8);
        LiveHamlet.Phone phone = town.register(Hamlet.node('B'), 4);
        String plan = town.plan(Map.of("people", "registered", "method", "congestion-aware"));
        String seats = "/api/v1/assignments/" + plan + "/people";
        town.publish(plan);
        assertThat(town.admin().get(seats).text())
                .contains("south")
                .doesNotContain(phone.first().path("token").asString());
        deployment.suite().as("viewer").get(seats).problem(403);
        assertThat(brief(town.myShelter(Hamlet.node('B')))).isEqualTo("south: AB AF");

        assertThat(town.admin()
                        .delete(town.area() + "/people/registered")
                        .expect(200)
                        .path("plans")
                        .asInt())
                .isEqualTo(1);

        assertThat(town.admin().all(seats)).isEmpty();
        assertThat(town.admin().all(ordinary)).hasSize(2);
        assertThat(brief(town.myShelter(Hamlet.node('B')))).isEqualTo("east: BE");
    }
}

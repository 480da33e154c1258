package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.system.harness.LiveHamlet.brief;

import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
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

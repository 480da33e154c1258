package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Replica;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.TakesEveryCore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** 2,000 phones register at once for the 500 places of a {@link Hamlet}. */
@TakesEveryCore
class RushTest {
    private static final int PHONES = 2000;

    @Test
    void twoReplicasOnPostgisSeatExactlyAsManyAsThereArePlaces() throws Exception {
        RunningSuite suite = Deployment.SPLIT.suite();
        int own = suite.applications().stream()
                .filter(application -> application.name().startsWith("shelter"))
                .findFirst()
                .orElseThrow()
                .port();
        try (Replica replica = new Replica(Map.of())) {
            rush(suite.admin(), own, replica.port());
        }
    }

    @ParameterizedTest
    @EnumSource
    void soDoesTheSuiteThroughItsGateway(Deployment deployment) throws Exception {
        rush(deployment.admin(), deployment.suite().port());
    }

    /** Changes that wait together share a transaction. A phone that moves after it has left is refused inside it. */
    @ParameterizedTest
    @EnumSource
    void aChangeThatIsRefusedInARushUndoesNoOtherAndRepeatsNone(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        town.report("east", "capacity", 1000);
        List<Callable<Integer>> calls = new ArrayList<>();
        for (int round = 0; round < 30; round++) {
            Api leaver = town.register(Hamlet.node('B'), 5).api();
            calls.add(() -> leaver.delete(LiveHamlet.ME).status());
            for (int pair = 0; pair < 3; pair++) {
                calls.add(() -> leaver.send("PATCH", LiveHamlet.ME, Map.of("position", Hamlet.node('E')))
                        .status());
                calls.add(() -> town.phones()
                        .post(town.open("/evacuees"), Map.of("position", Hamlet.node('B')))
                        .status());
            }
        }

        List<Integer> statuses = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(28);
        try {
            for (Future<Integer> answer : pool.invokeAll(calls)) {
                statuses.add(answer.get());
            }
        } finally {
            pool.shutdown();
        }

        assertThat(statuses).isSubsetOf(200, 201, 204, 401).contains(401);
        assertThat(Collections.frequency(statuses, 201)).isEqualTo(90);
        assertThat(town.rooms()).containsExactly("east 0+90, 910 left", "south 0+0, 10 left");
        assertThat(town.admin()
                        .delete(town.area() + "/people/registered")
                        .expect(200)
                        .path("evacuees")
                        .asInt())
                .isEqualTo(90);
    }

    /** The queues are bounded, so a phone that is turned away tries again. */
    private static JsonNode register(LiveHamlet town, List<Double> position) throws InterruptedException {
        for (int tries = 1; ; tries++) {
            Api.Answer answer = town.phones().post(town.open("/evacuees"), Map.of("position", position));
            if (answer.status() != 503 || tries == 200) {
                return answer.expect(201);
            }
            assertThat(answer.problem(503)).containsAnyOf("Too many phones", "more calls than it can serve");
            Thread.sleep(ThreadLocalRandom.current().nextInt(1000 * Integer.parseInt(answer.header("Retry-After"))));
        }
    }

    private static void rush(Api admin, int... ports) throws Exception {
        LiveHamlet town = LiveHamlet.of(admin);
        town.report("east", "capacity", 300);
        town.report("south", "capacity", 200);
        CountDownLatch ready = new CountDownLatch(PHONES);
        List<Callable<JsonNode>> calls = IntStream.range(0, PHONES)
                .<Callable<JsonNode>>mapToObj(phone -> () -> {
                    ready.countDown();
                    ready.await();
                    return register(town.on(ports[phone % ports.length]), Hamlet.point(phone % 200, 0));
                })
                .toList();
        Map<String, Integer> outcomes = new HashMap<>();
        Set<String> tokens = new HashSet<>();
        ExecutorService pool = Executors.newFixedThreadPool(PHONES);
        try {
            for (Future<JsonNode> answer : pool.invokeAll(calls)) {
                outcomes.merge(LiveHamlet.brief(answer.get()).split(":", 2)[0], 1, Integer::sum);
                tokens.add(answer.get().path("token").asString());
            }
        } finally {
            pool.shutdown();
        }

        assertThat(outcomes).isEqualTo(Map.of("east held", 300, "south held", 200, "east full", 1500));
        assertThat(tokens).hasSize(PHONES);
        assertThat(town.rooms()).containsExactly("east 0+300, 0 left", "south 0+200, 0 left");
    }
}

package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hinan.network.testing.SharedFiles;
import org.hinan.standalone.machine.Database;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Jvm;
import org.hinan.system.harness.Postgis;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.TakesEveryCore;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import tools.jackson.databind.JsonNode;

/** 60,000 people in central Porto, from their files to a simulated evacuation. */
@Order(2) // Long tests start early, so that none is left running alone at the end.
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(TakesEveryCore.LOCK) // Its search has a time limit.
class FestivalTest {
    private Api api;
    private String scenario;

    @Test
    void congestionAwareHalvesGreedyAndStillWinsWhenThingsGoOtherwise() throws Exception {
        byte[] people = Files.readAllBytes(SharedFiles.get("cases/festival/people.csv"));
        Database database = Postgis.newDatabase();
        // The shared suites have no optimising compiler, which this search needs.
        try (RunningSuite suite =
                new RunningSuite(Jvm.USUAL, RunningSuite.dataWithNoSample(database), database, Map.of())) {
            api = suite.awaitReady().admin();
            planAndSimulate(people);
        }
    }

    private void planAndSimulate(byte[] people) throws IOException {
        String area = api.newArea();
        scenario = area + "/scenarios/default";
        api.result("PUT", area + "/roads", Files.readAllBytes(SharedFiles.get("data/osm/porto-centre.osm.pbf")));
        api.result("PUT", area + "/shelters", Files.readAllBytes(SharedFiles.get("cases/festival/shelters.csv")));
        api.result("PUT", area + "/people", people);

        JsonNode optimal = api.result("POST", scenario + "/assignments", Map.of("method", "optimal"));
        JsonNode greedy = api.result("POST", scenario + "/assignments", Map.of("method", "greedy"));
        JsonNode aware = api.result("POST", scenario + "/assignments", Map.of("timeLimit", 280));

        assertThat(aware.path("method").asString()).isEqualTo("congestion-aware");
        assertThat(aware.path("assigned")).isEqualTo(optimal.path("assigned"));
        assertThat(aware.path("passNearer").asLong())
                .isBetween(1L, aware.path("assigned").asLong());
        assertThat(simulatedMean(aware, "compliance", 1))
                .isCloseTo(aware.path("meanTime").asDouble(), within(0.1))
                .isLessThanOrEqualTo(0.5 * simulatedMean(greedy, "compliance", 1))
                .isLessThanOrEqualTo(1.4 * optimal.path("meanTime").asDouble());
        List.of(Map.entry("compliance", 0.8), Map.entry("speedFactor", 0.8), Map.entry("speedSpread", 0.2))
                .forEach(setback -> assertThat(simulatedMean(aware, setback.getKey(), setback.getValue()))
                        .as(setback.toString())
                        .isLessThan(simulatedMean(greedy, setback.getKey(), setback.getValue())));
        assertThat(meanWhenAFifthFollows(aware)).isLessThan(meanWhenAFifthFollows(greedy));
    }

    /** The mean moves by a twentieth with who happens to follow, so one draw says little. */
    private double meanWhenAFifthFollows(JsonNode plan) {
        return IntStream.range(0, 4)
                .mapToObj(seed -> Map.of("assignment", plan.path("id").asString(), "compliance", 0.2, "seed", seed))
                .mapToDouble(request -> api.result("POST", scenario + "/simulations", request)
                        .path("meanTime")
                        .asDouble())
                .average()
                .orElseThrow();
    }

    private double simulatedMean(JsonNode plan, String parameter, double value) {
        return api.result(
                        "POST",
                        scenario + "/simulations",
                        Map.of("strategy", "plan", "assignment", plan.path("id").asString(), parameter, value))
                .path("meanTime")
                .asDouble();
    }
}

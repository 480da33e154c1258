package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.testing.SharedFiles;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Eventually;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.RunningSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** On the {@link Hamlet}, whose lane AF is the only way to the south shelter. */
class RestorationTest {
    private static final String SOLVER = "/api/v1/solvers/restoration";

    private static final List<Map<String, Object>> CREWS = List.of(
            Map.of("id", "diggers", "depot", Hamlet.node('A'), "kinds", List.of("slide"), "rate", 100),
            Map.of("id", "masons", "depot", Hamlet.node('E'), "kinds", List.of("wall"), "rate", 10, "startDay", 1));

    private static String row(String id, double east, double north, String rest) {
        return id + "," + Hamlet.point(east, north).get(0) + ","
                + Hamlet.point(east, north).get(1) + "," + rest;
    }

    private static List<String> lines(JsonNode plan) {
        return plan.path("schedule")
                .valueStream()
                .map(line -> Stream.of("crew", "site", "start", "end", "status")
                        .map(field -> line.path(field).asString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aTableOfDamageIsPlannedExportedScoredAndPlannedAgain(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        String path = area + "/scenarios/default/restorations";
        JsonNode imported = api.result(
                "PUT",
                area + "/damage",
                Hamlet.csv(
                        "id,lon,lat,kind,work",
                        row("deep", 3, -300, "slide,100"),
                        row("wall", 3, -200, "wall,20"),
                        row("first", 3, -100, "slide,300"),
                        row("bridge", 100, 62, "bridge,1"),
                        row("hills", 900, 0, "slide,1")));
        assertThat(imported.path("warnings").toString()).contains("4 of the 5");
        assertThat(api.all(area + "/damage")).hasSize(5);
        List<Object> places = List.of(
                Map.of("position", Hamlet.node('A'), "weight", 9),
                Hamlet.node('E'),
                Map.of("name", "Farm", "position", Hamlet.point(5, -150)),
                Map.of("position", Hamlet.node('F'), "weight", 5));

        JsonNode plan = api.result("POST", path, Map.of("crews", CREWS, "places", places));

        assertThat(lines(plan))
                .containsExactly(
                        "diggers first 0.0 3.0 planned", "masons wall 3.0 5.0 planned", "diggers deep 5.0 6.0 planned");
        assertThat(plan.path("optimal").asBoolean()).isTrue();
        assertThat(plan.path("places").findValuesAsString("reconnectedDay"))
                .containsExactly("0.0", "0.0", "3.0", "6.0");
        assertThat(plan.path("unplanned").findValuesAsString("reason"))
                .containsExactly("no-crew-can-repair", "far-from-road");
        assertThat(plan.at("/unplanned/1/distance").asDouble()).isCloseTo(600, within(1.0));
        assertThat(plan.path("rulesOfThumb").findValuesAsString("rule"))
                .containsExactly("quickest-first", "busiest-first");
        assertThat(plan.path("extraCrews").findValuesAsString("gain")).containsExactly("0.0", "0.0");
        String stored = "/api/v1/restorations/" + plan.path("id").asString();
        assertThat(api.with("Accept", "text/csv").get(stored + "/schedule").text())
                .contains("crew,site,link,start,end", "masons,wall,AF,3");
        assertThat(api.all(stored + "/recovery")).hasSize(4);
        assertThat(api.with("Accept", "text/csv").get(stored + "/places").text())
                .contains("reconnectedDay", "Farm");
        JsonNode again = api.result("POST", path, api.get(stored + "/request").expect(200));
        assertThat(again.path("schedule")).isEqualTo(plan.path("schedule"));
        assertThat(again.path("places")).isEqualTo(plan.path("places"));

        checkOwnSchedules(api, path, plan);
        checkPlanningAgain(api, area, plan);
    }

    private static void checkOwnSchedules(Api api, String path, JsonNode plan) {
        JsonNode same = api.result(
                "POST", path, Map.of("previous", plan.path("id"), "day", 0, "ownSchedule", plan.path("schedule")));
        assertThat(same.at("/ownSchedule/objective")).isEqualTo(plan.path("objective"));
        JsonNode hasty = api.result(
                "POST",
                path,
                Map.of("crews", CREWS, "ownSchedule", List.of(Map.of("crew", "diggers", "site", "deep", "start", 0))));
        assertThat(hasty.at("/ownSchedule/faults").findValuesAsString("kind"))
                .containsExactly("left-out", "left-out", "not-reachable");
        assertThat(hasty.at("/ownSchedule/objective").isNull()).isTrue();
    }

    private static void checkPlanningAgain(Api api, String area, JsonNode plan) {
        String path = area + "/scenarios/default/restorations";
        JsonNode later = api.result(
                "POST",
                path,
                Map.of(
                        "previous",
                        plan.path("id"),
                        "day",
                        4,
                        "damage",
                        List.of(Map.of("id", "aftershock", "link", "BE", "repairDays", Map.of("diggers", 1)))));
        assertThat(lines(later))
                .containsExactly(
                        "diggers first 0.0 3.0 done",
                        "masons wall 3.0 5.0 under-way",
                        "diggers aftershock 4.0 5.0 planned",
                        "diggers deep 5.0 6.0 planned");
        assertThat(later.at("/recovery/0/day").asDouble()).isEqualTo(4);
        assertThat(api.post(path, Map.of("previous", later.path("id"), "day", 3))
                        .problem(422))
                .contains("day 4");

        Map<String, Object> overrun =
                new HashMap<>(Map.of("crew", "masons", "site", "wall", "start", 3, "status", "under-way"));
        assertThat(api.post(path, Map.of("previous", later.path("id"), "day", 7, "workSoFar", List.of(overrun)))
                        .problem(422))
                .contains("later 'end'");
        overrun.put("end", 9);
        assertThat(lines(api.result(
                        "POST", path, Map.of("previous", later.path("id"), "day", 7, "workSoFar", List.of(overrun)))))
                .containsExactly(
                        "diggers first 0.0 3.0 done",
                        "masons wall 3.0 9.0 under-way",
                        "diggers aftershock 7.0 8.0 planned",
                        "diggers deep 9.0 10.0 planned");
        api.result(
                "PUT",
                area + "/damage",
                Hamlet.csv(
                        "id,lon,lat,kind,work",
                        row("first", 3, -20, "slide,100"),
                        row("renamed", 3, -100, "slide,300")));
        assertThat(lines(api.result("POST", path, Map.of("previous", plan.path("id"), "day", 3))))
                .containsExactly("diggers renamed 0.0 3.0 done", "diggers first 3.0 4.0 planned");

        api.delete(area + "/damage").expect(204);
        assertThat(api.result("POST", path, Map.of()).path("schedule")).isEmpty();
    }

    private static ObjectNode fifteenTowns() {
        return Api.JSON
                .readTree(SharedFiles.get("cases/restoration/fifteen-towns.json"))
                .asObject();
    }

    @Test
    void eachMethodReportsWhatItKnows() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        ObjectNode genetic = fifteenTowns().put("method", "ga");
        genetic.putObject("ga").put("crossover", "mask").put("generations", 50);

        JsonNode exact = api.result("POST", SOLVER, fifteenTowns().put("method", "exact"));
        JsonNode unproved = api.result("POST", SOLVER, fifteenTowns().put("prove", false));
        JsonNode evolved = api.result("POST", SOLVER, genetic);
        JsonNode drawn = api.result("POST", SOLVER, fifteenTowns().put("method", "monte-carlo"));

        assertThat(exact.path("optimal").asBoolean()).isTrue();
        assertThat(exact.path("objective").asDouble())
                .isEqualTo(1124.266667)
                .isEqualTo(unproved.path("objective").asDouble());
        assertThat(exact.at("/extraCrews/0/gain").asDouble()).isPositive();
        assertThat(unproved.path("optimal").asBoolean()).isFalse();
        assertThat(evolved.path("history")).hasSize(51);
        assertThat(evolved.at("/history/50/best")).isEqualTo(evolved.path("objective"));
        assertThat(drawn.path("histogram")
                        .valueStream()
                        .mapToInt(bar -> bar.path("count").asInt())
                        .sum())
                .isEqualTo(1000);
        assertThat(drawn.at("/histogram/0/from")).isEqualTo(drawn.path("objective"));
    }

    @Test
    void aRunningJobShowsItsBestScheduleAndKeepsItWhenCancelled() throws Exception {
        Api api = Deployment.SPLIT.admin();
        List<Map<String, Object>> ring = IntStream.range(0, 60)
                .mapToObj(link -> Map.<String, Object>of(
                        "id", "L" + link, "from", "n" + link, "to", "n" + (link + 1) % 60, "time", 5 + link % 7))
                .toList();
        List<Map<String, Object>> damage = IntStream.range(0, 60)
                .mapToObj(link -> Map.<String, Object>of("link", "L" + link, "repairDays", 1 + link * 7 % 11))
                .toList();
        String job = api.post(
                        SOLVER,
                        Map.of(
                                "links",
                                ring,
                                "damage",
                                damage,
                                "crews",
                                List.of(Map.of("id", "a"), Map.of("id", "b")),
                                "method",
                                "exact"))
                .header("Location");

        Eventually.holds(
                "a schedule shows",
                () -> api.get(job).expect(200).at("/result/schedule").size() == 60);
        assertThat(api.get(job).expect(200).path("status").asString()).isEqualTo("running");
        JsonNode cancelled = api.delete(job).expect(200);

        assertThat(cancelled.path("status").asString()).isEqualTo("cancelled");
        assertThat(cancelled.at("/result/schedule")).hasSize(60);
        assertThat(cancelled.at("/result/optimal").asBoolean(true)).isFalse();
    }

    @Test
    void notoIsPlannedBetterThanByEitherRuleOfThumb() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = api.newArea();
        api.result("PUT", area + "/roads", Files.readAllBytes(SharedFiles.get("data/noto/roads.fgb")));
        api.result("PUT", area + "/damage", Files.readAllBytes(SharedFiles.get("data/noto/damage.geojson")));
        ObjectNode request = Api.JSON
                .readTree(RunningSuite.ROOT.resolve("examples/noto.json"))
                .asObject()
                .put("evaluations", 20_000);

        JsonNode plan = api.result("POST", area + "/scenarios/default/restorations", request);

        assertThat(plan.path("crews")).hasSize(8);
        assertThat(plan.path("schedule").size() + plan.path("unplanned").size()).isEqualTo(50);
        assertThat(plan.path("rulesOfThumb"))
                .hasSize(2)
                .allSatisfy(rule -> assertThat(plan.path("objective").asDouble())
                        .isLessThan(rule.path("objective").asDouble()));
        assertThat(plan.path("assumptions").toString()).contains("takes 60 days");
        request.put("evaluations", 1).set("ownSchedule", plan.path("schedule"));
        assertThat(api.result("POST", area + "/scenarios/default/restorations", request)
                        .at("/ownSchedule/objective"))
                .isEqualTo(plan.path("objective"));
    }
}

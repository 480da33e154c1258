package org.hinan.bench.growth;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinan.bench.harness.LiveSuite;
import org.hinan.bench.harness.Town;
import tools.jackson.databind.JsonNode;

/** What a town asks of the suite, in the order in which it can. Each step says whether its answer was whole. */
final class MainJobs {

    private static final int SAMPLES = 1_000;
    private static final int SCHEDULES = 2_000;
    private static final int DISTRICT_SECONDS = 10;

    private final LiveSuite suite;
    private final Settlement town;
    private String plan = "";

    /** One thing that a user waits for. */
    @FunctionalInterface
    interface Work {
        boolean isWhole() throws Exception;
    }

    record Step(String name, Work work) {}

    MainJobs(LiveSuite suite, Settlement town) {
        this.suite = suite;
        this.town = town;
    }

    List<Step> steps() {
        return List.of(
                new Step("import roads", () -> load("osm", town.extract()) > 0),
                new Step("import buildings", () -> load("buildings", town.buildings()) == town.houseCount()),
                new Step("import people, shelters and districts", this::loadPeople),
                new Step("probability map", this::mapRisk),
                new Step("isolation", this::isolate),
                new Step("200 routes", this::route),
                new Step("fair", () -> seat("fair").path("optimal").asBoolean()),
                new Step("optimal", () -> seat("optimal").path("optimal").asBoolean()),
                new Step("congestion-aware", () -> seatsNearlyAll(seat("congestion-aware"))),
                new Step("simulation", this::simulate),
                new Step("publish, and the first phone", this::publish),
                new Step("district plan", this::planDistricts),
                new Step("repair schedule", this::schedule));
    }

    private int load(String layer, Path file) throws Exception {
        return suite.job("PUT", town.path() + "/" + layer, file)
                .path("imported")
                .asInt();
    }

    private boolean loadPeople() throws Exception {
        return load("people", town.people()) == town.partyCount()
                && load("shelters", town.shelters()) == town.shelterCount()
                && load("districts", town.districts()) == town.districtCount();
    }

    private boolean mapRisk() throws Exception {
        return suite.job("PUT", town.scenario(), Map.of("model", "probability", "intensity", Town.INTENSITY))
                .findValuesAsString("model")
                .contains("probability");
    }

    private boolean isolate() throws Exception {
        return ask("isolation", Map.of("samples", SAMPLES)).path("samples").asInt() == SAMPLES;
    }

    private boolean route() throws Exception {
        boolean proved = true;
        for (Object walk : town.walks()) {
            proved &= suite.call("POST", town.scenario() + "/routes", walk)
                    .path("optimal")
                    .asBoolean();
        }
        return proved;
    }

    private JsonNode seat(String method) throws Exception {
        JsonNode result = ask("assignments", Map.of("method", method));
        plan = result.path("id").asString();
        return result;
    }

    /** A few seeded people stand where no street leads to a shelter. */
    private boolean seatsNearlyAll(JsonNode result) {
        return result.path("assigned").asInt() > 0.99 * town.personCount();
    }

    private boolean simulate() throws Exception {
        return ask("simulations", Map.of("assignment", plan)).path("arrived").asInt() > 0.99 * town.personCount();
    }

    private boolean publish() throws Exception {
        suite.call("PUT", town.path() + "/published", Map.of("assignment", plan, "confirm", List.of("ignores-risk")));
        List<Double> from = town.walks().get(0).getOrDefault("from", List.of());
        return suite.call("GET", "/public%s/my-shelter?lon=%s&lat=%s".formatted(town.path(), from.get(0), from.get(1)))
                .hasNonNull("route");
    }

    private boolean planDistricts() throws Exception {
        return !ask("district-plans", Map.of("timeLimit", DISTRICT_SECONDS))
                .path("front")
                .isEmpty();
    }

    private boolean schedule() throws Exception {
        JsonNode result = ask("restorations", Map.of("damage", town.damage(), "evaluations", SCHEDULES));
        return result.path("schedule").size() == town.damage().size();
    }

    private JsonNode ask(String job, Object request) throws Exception {
        return suite.job("POST", town.scenario() + "/" + job, request);
    }
}

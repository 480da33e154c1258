package org.hinan.shelter.districtplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class SharedCasesTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .build();

    private static DistrictPlan solve(JsonNode request) {
        return DistrictSolver.prepare(JSON.treeToValue(request, DistrictSolverRequest.class))
                .find(Deadline.NEVER, Progress.NONE);
    }

    private static ObjectNode request(String name) {
        return JSON.readTree(SharedFiles.get("cases/" + name)).asObject();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ten-districts", "sumiyoshi-tight", "sumiyoshi-loose"})
    void givesTheKnownCountAndTheWholeFront(String name) {
        String file = "districts/" + name + ".json";
        JsonNode expected = request("expected.json").path(file);

        DistrictPlan plan = solve(request(file));

        assertThat(plan.optimal()).isTrue();
        assertThat(plan.count()).isEqualTo(expected.path("count").asString());
        assertThat(plan.front()).hasSize(expected.path("front").size());
        for (int index = 0; index < plan.front().size(); index++) {
            JsonNode point = expected.path("front").path(index);
            assertThat(plan.front().get(index).totalDistance())
                    .isEqualTo(point.path(0).asDouble());
            assertThat(plan.front().get(index).loadStdDev())
                    .isCloseTo(point.path(1).asDouble(), within(1e-9));
        }
    }

    @Test
    void theLimitsThatAreSuggestedAreTheLeastAtWhichTheDiagramHasAPlan() {
        ObjectNode request = request("districts/sumiyoshi-tight.json");

        DistrictPlan none = solve(request.put("maxLoadRatio", 4.83));

        assertThat(none.count()).isEqualTo("0");
        assertThat(none.causes()).isNotEmpty();
        assertThat(none.remedies()).contains(new LooserLimits(900.0, 4.84, true));
        assertThat(solve(request.put("maxLoadRatio", 4.84)).front()).isNotEmpty();
    }
}

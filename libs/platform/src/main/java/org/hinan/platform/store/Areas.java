package org.hinan.platform.store;

import java.util.List;
import org.hinan.platform.problem.ApiException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds areas and their scenarios, and orders the changes to each area. */
@Component
public class Areas {

    /** The scenario that every area has. */
    public static final String DEFAULT_SCENARIO = "default";

    private final AreaRepository areas;
    private final ScenarioRepository scenarios;
    private final JdbcClient database;

    Areas(AreaRepository areas, ScenarioRepository scenarios, JdbcClient database) {
        this.areas = areas;
        this.scenarios = scenarios;
        this.database = database;
    }

    /** The area, or a 404. */
    public AreaRow require(String area) {
        return areas.findById(area).orElseThrow(() -> noArea(area));
    }

    /** The area, locked until the transaction ends. Every change to what an area holds starts with this. */
    @Transactional(propagation = Propagation.MANDATORY)
    public AreaRow lock(String area) {
        return areas.findLockedById(area).orElseThrow(() -> noArea(area));
    }

    /** The scenario, or a 404 that says whether it or its area is missing. */
    public ScenarioRow requireScenario(String area, String scenario) {
        return scenarios.findById(new ScenarioRow.Key(area, scenario)).orElseThrow(() -> noScenario(area, scenario));
    }

    public List<ScenarioRow> scenarios(String area) {
        return scenarios.findByAreaIdOrderById(area);
    }

    /** The 404 for a scenario that is missing, or whose area is. */
    public ApiException noScenario(String area, String scenario) {
        if (areas.findById(area).isEmpty()) {
            return noArea(area);
        }
        return ApiException.notFound("Area '%s' has no scenario '%s'. GET /api/v1/areas/%s/scenarios lists them."
                .formatted(area, scenario, area));
    }

    /** A revision number above every one given out before. */
    public long nextRevision() {
        return database.sql("select nextval('revision')").query(Long.class).single();
    }

    private static ApiException noArea(String area) {
        return ApiException.notFound(
                "There is no area '%s'. GET /api/v1/areas lists them, and PUT makes one.".formatted(area));
    }
}

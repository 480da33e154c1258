package org.hinan.platform.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.List;
import org.hinan.platform.problem.ApiException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds areas, and orders the changes to each. */
@Component
public class Areas {

    /** The scenario that every area has. */
    public static final String DEFAULT_SCENARIO = "default";

    private final EntityManager entities;
    private final JdbcClient database;

    Areas(EntityManager entities, JdbcClient database) {
        this.entities = entities;
        this.database = database;
    }

    /** The area, or a 404. */
    @Transactional(readOnly = true)
    public AreaRow require(String area) {
        return orNotFound(entities.find(AreaRow.class, area), area);
    }

    /** The area, locked until the transaction ends. Every change to what an area holds starts with this. */
    @Transactional(propagation = Propagation.MANDATORY)
    public AreaRow lock(String area) {
        return orNotFound(entities.find(AreaRow.class, area, LockModeType.PESSIMISTIC_WRITE), area);
    }

    /** The scenario, or a 404 that says whether it or its area is missing. */
    @Transactional(readOnly = true)
    public ScenarioRow requireScenario(String area, String scenario) {
        ScenarioRow row = entities.find(ScenarioRow.class, new ScenarioRow.Key(area, scenario));
        if (row == null) {
            throw noScenario(area, scenario);
        }
        return row;
    }

    @Transactional(readOnly = true)
    public List<ScenarioRow> scenarios(String area) {
        return entities.createQuery("from ScenarioRow where areaId = :area order by id", ScenarioRow.class)
                .setParameter("area", area)
                .getResultList();
    }

    /** The 404 for a scenario that is missing, or whose area is. */
    @Transactional(readOnly = true)
    public ApiException noScenario(String area, String scenario) {
        return entities.find(AreaRow.class, area) == null
                ? noArea(area)
                : ApiException.notFound("Area '%s' has no scenario '%s'. GET /api/v1/areas/%s/scenarios lists them."
                        .formatted(area, scenario, area));
    }

    /** A revision number above every one given out before. */
    public long nextRevision() {
        return database.sql("select nextval('revision')").query(Long.class).single();
    }

    private static AreaRow orNotFound(@Nullable AreaRow row, String area) {
        if (row == null) {
            throw noArea(area);
        }
        return row;
    }

    private static ApiException noArea(String area) {
        return ApiException.notFound(
                "There is no area '%s'. GET /api/v1/areas lists them, and PUT makes one.".formatted(area));
    }
}

package org.hinan.restoration.api;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Timestamps;
import org.hinan.restoration.request.RestorationRequest;
import org.hinan.restoration.result.Restoration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The stored schedules. A schedule never changes once it is made. */
@Component
class Restorations {
    private static final String PLANS = "select result, roads_revision from restoration join area on area.id = area_id";
    private static final String REQUEST = "select request from restoration where request is not null and id = ?";

    private final JdbcClient database;
    private final JsonMapper json;

    Restorations(JdbcClient database, JsonMapper json) {
        this.database = database;
        this.json = json;
    }

    void save(String area, String scenario, RestorationRequest request, Restoration plan) {
        database.sql(
                        "insert into restoration (id, area_id, scenario_id, created_at, request, result) values (?, ?, ?, ?, ?, ?)")
                .param(plan.id())
                .params(
                        area,
                        scenario,
                        Timestamps.toSql(plan.createdAt()),
                        json.writeValueAsString(request),
                        json.writeValueAsString(plan))
                .update();
    }

    Restoration require(String id) {
        return database.sql(PLANS + " where restoration.id = ?")
                .param(id)
                .query(this::read)
                .optional()
                .orElseThrow(() -> noSuch(id));
    }

    RestorationRequest requireRequest(String id) {
        return database.sql(REQUEST)
                .param(id)
                .query(this::readRequest)
                .optional()
                .orElseThrow(() -> noSuch(id));
    }

    /** What one of an area's schedules was made from. */
    Optional<RestorationRequest> requestOf(String area, String id) {
        return database.sql(REQUEST + " and area_id = ?")
                .params(id, area)
                .query(this::readRequest)
                .optional();
    }

    /** An area's schedules, newest first. */
    List<Restoration> of(String area) {
        return database.sql(PLANS + " where area_id = ? order by created_at desc, restoration.id")
                .param(area)
                .query(this::read)
                .list();
    }

    private static ApiException noSuch(String id) {
        return ApiException.notFound(
                "There is no restoration '%s'. Its id is in the result of the job that made it.".formatted(id));
    }

    private RestorationRequest readRequest(ResultSet row, int number) throws SQLException {
        return json.readValue(row.getString("request"), RestorationRequest.class);
    }

    private Restoration read(ResultSet row, int number) throws SQLException {
        ObjectNode plan = json.readTree(row.getString("result")).asObject();
        // All revisions come from one sequence, and new roads give each scenario a later one.
        plan.put("stale", plan.at("/basis/revision").asLong() < row.getLong("roads_revision"));
        return json.treeToValue(plan, Restoration.class);
    }
}

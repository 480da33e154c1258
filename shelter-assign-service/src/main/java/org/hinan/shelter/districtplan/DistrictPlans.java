package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.network.geo.Wgs84;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Timestamps;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The stored district plans. One never changes once it is made. */
@Component
public class DistrictPlans {
    private static final int BATCH = 200;

    private static final String PLAN = """
            select result, area.roads_revision, districts_revision <> coalesce(layer_revision.revision, 0) as redrawn
            from district_plan
            join area on area.id = district_plan.area_id
            left join layer_revision on layer_revision.area_id = area.id and layer_revision.layer = 'districts'
            where district_plan.id = ?
            """;

    private final JdbcClient database;
    private final JdbcTemplate batches;
    private final JsonMapper json;

    DistrictPlans(JdbcClient database, JdbcTemplate batches, JsonMapper json) {
        this.database = database;
        this.batches = batches;
        this.json = json;
    }

    long districtsRevision(String area) {
        return database.sql("select revision from layer_revision where area_id = ? and layer = 'districts'")
                .param(area)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    void save(DistrictPlan plan, List<KeptDistrict> districts, long districtsRevision) {
        DistrictPlanSummary summary = DistrictPlanSummary.of(plan);
        database.sql(
                        "insert into district_plan (id, area_id, scenario_id, created_at, districts_revision, summary, result) values (?, ?, ?, ?, ?, ?, ?)")
                .params(
                        summary.id(),
                        requireNonNull(plan.basis()).area(),
                        summary.scenario(),
                        Timestamps.toSql(plan.createdAt()),
                        districtsRevision,
                        json.writeValueAsString(summary),
                        json.writeValueAsString(plan))
                .update();
        for (int first = 0; first < districts.size(); first += BATCH) {
            batches.batchUpdate(
                    "insert into planned_district (plan_id, seq, district_id, outline, walks) values (?, ?, ?, ?, ?)",
                    IntStream.range(first, Math.min(districts.size(), first + BATCH))
                            .mapToObj(seq -> row(summary.id(), seq, districts.get(seq)))
                            .toList());
        }
    }

    private static Object[] row(String plan, int seq, KeptDistrict district) {
        ByteBuffer walks = ByteBuffer.allocate(district.walks().size() * Double.BYTES);
        walks.asDoubleBuffer().put(district.walks().toDoubleArray());
        return new Object[] {plan, seq, district.id(), new WKBWriter().write(district.outline()), walks.array()};
    }

    public Optional<DistrictPlan> find(String id) {
        return database.sql(PLAN).param(id).query(this::readPlan).optional();
    }

    public DistrictPlan require(String id) {
        return find(id).orElseThrow(() -> ApiException.notFound(
                "There is no district plan '%s'. Its id is in the result of the job that made it.".formatted(id)));
    }

    /** An area's plans, newest first. */
    List<DistrictPlanSummary> of(String area) {
        return database.sql("select summary from district_plan where area_id = ? order by created_at desc, id")
                .param(area)
                .query((row, number) -> json.readValue(row.getString(1), DistrictPlanSummary.class))
                .list();
    }

    /** The districts of a plan's survey in their order, and then those that it left out. */
    public List<KeptDistrict> districts(String id) {
        return database.sql("select district_id, outline, walks from planned_district where plan_id = ? order by seq")
                .param(id)
                .query(DistrictPlans::readDistrict)
                .list();
    }

    private DistrictPlan readPlan(ResultSet row, int number) throws SQLException {
        ObjectNode plan = json.readTree(row.getString("result")).asObject();
        plan.put(
                "stale",
                row.getBoolean("redrawn")
                        || plan.at("/survey/roadsRevision").asLong() != row.getLong("roads_revision"));
        return json.treeToValue(plan, DistrictPlan.class);
    }

    private static KeptDistrict readDistrict(ResultSet row, int number) throws SQLException {
        byte[] packed = row.getBytes("walks");
        double[] walks = new double[packed.length / Double.BYTES];
        ByteBuffer.wrap(packed).asDoubleBuffer().get(walks);
        try {
            Geometry outline = new WKBReader(Wgs84.FACTORY).read(row.getBytes("outline"));
            return new KeptDistrict(row.getString("district_id"), outline, DoubleArrayList.wrap(walks));
        } catch (ParseException damaged) {
            throw new SQLException("A stored outline is not well-known binary.", damaged);
        }
    }
}
